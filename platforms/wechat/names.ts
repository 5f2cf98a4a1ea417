// What a definition must know of a method before the driver has loaded.

/** The SDK's functions that fire many times. Their rows are in listeners.ts. */
export const LISTENERS = [
  'onBeaconServiceChange',
  'onBeaconUpdate',
  'onBLECharacteristicValueChange',
  'onBLEConnectionStateChange',
  'onBluetoothAdapterStateChange',
  'onBluetoothDeviceFound',
  'onGetWifiList',
  'onHistoryBack',
  'onLocationChange',
  'onMenuShareAppMessage',
  'onMenuShareQQ',
  'onMenuShareQZone',
  'onMenuShareTimeline',
  'onMenuShareWechat',
  'onMenuShareWeibo',
  'onNetworkStatusChange',
  'onSearchBeacons',
  'onUserCaptureScreen',
  'onVoicePlayEnd',
  'onVoiceRecordEnd',
  'onWifiConnected',
] as const;

/** What a web view can ask of its mini-program. An app may keep other methods of the SDK's in a module of that name. */
export const MINI_PROGRAM_METHODS = [
  'miniProgram.navigateBack',
  'miniProgram.navigateTo',
  'miniProgram.postMessage',
  'miniProgram.redirectTo',
  'miniProgram.reLaunch',
  'miniProgram.switchTab',
];
