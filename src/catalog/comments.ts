// `npm run docs` writes this file from the comments of the contracts. Change those, not this.

/** Each API's comment on a call signature, where an editor looks for it. */
export interface Comments<Args extends unknown[], Returns> {
  /** Shows a short message that goes away by itself.
   * @example await quick.ui.toast('Saved'); */
  'ui.toast'(...args: Args): Returns;
  /** Shows text, or any data as JSON, for a developer to read.
   * @example await quick.ui.showDebugDialog({ debugInfo: { id: 7 } }); */
  'ui.showDebugDialog'(...args: Args): Returns;
  /** Shows a message with one button, and resolves when the user presses it.
   * @example await quick.ui.alert('Your order is on its way.', 'Thank you'); */
  'ui.alert'(...args: Args): Returns;
  /** Asks a question. `which` is the index of the button that was pressed: by default, 0 is Cancel and 1 is OK.
   * @example const { which } = await quick.ui.confirm('Delete this draft?'); */
  'ui.confirm'(...args: Args): Returns;
  /** Asks for text. `which` is the index of the button that was pressed, and `content` is what the user typed.
   * @example const { which, content } = await quick.ui.prompt('Your name'); */
  'ui.prompt'(...args: Args): Returns;
  /** Offers a list of actions, and gives the index and the text of the chosen one.
   * @example const { which } = await quick.ui.actionSheet(['Edit', 'Delete']); */
  'ui.actionSheet'(...args: Args): Returns;
  /** Opens a small menu under the top right corner, and gives the index and the text of the chosen item.
   * @example const { content } = await quick.ui.popWindow(['Scan', 'Share']); */
  'ui.popWindow'(...args: Args): Returns;
  /** Lets the user pick a day, and gives it as `yyyy-MM-dd`. The picker starts at `datetime`, or else today.
   * @example const { date } = await quick.ui.pickDate('2024-03-05'); */
  'ui.pickDate'(...args: Args): Returns;
  /** Lets the user pick a time, and gives it as `HH:mm`. The picker starts at `datetime`, or else now.
   * @example const { time } = await quick.ui.pickTime('09:30'); */
  'ui.pickTime'(...args: Args): Returns;
  /** Lets the user pick a day and a time, and gives them as `yyyy-MM-dd HH:mm`.
   * @example const { datetime } = await quick.ui.pickDateTime(new Date()); */
  'ui.pickDateTime'(...args: Args): Returns;
  /** Lets the user pick a month, and gives it as `yyyy-MM`.
   * @example const { month } = await quick.ui.pickMonth('2024-03'); */
  'ui.pickMonth'(...args: Args): Returns;
  /** Lets the user pick one item in each of up to three columns.
   * @example const { items } = await quick.ui.popPicker([{ text: 'Fruit', children: ['Apple', 'Pear'] }], 2); */
  'ui.popPicker'(...args: Args): Returns;
  /** Shows a spinner until `closeWaiting` is called.
   * @example await quick.ui.showWaiting('Sending'); */
  'ui.showWaiting'(...args: Args): Returns;
  /** Hides the spinner.
   * @example await fetch('/orders').finally(quick.ui.closeWaiting); */
  'ui.closeWaiting'(...args: Args): Returns;
  /** Opens a page. In a container, it resolves when that page closes with a result.
   * @example await quick.page.open('./detail.html', { id: 7 }); */
  'page.open'(...args: Args): Returns;
  /** Opens a page in place of this one, so that Back does not return here.
   * @example await quick.page.replace('./done.html', { id: 7 }); */
  'page.replace'(...args: Args): Returns;
  /** Opens a native screen of the app.
   * @example await quick.page.openLocal('com.example.SettingsActivity', { tab: 'privacy' }); */
  'page.openLocal'(...args: Args): Returns;
  /** Closes this page.
   * @example await quick.page.close({ resultData: { saved: true } }); */
  'page.close'(...args: Args): Returns;
  /** Loads this page again.
   * @example await quick.page.reload(); */
  'page.reload'(...args: Args): Returns;
  /** Sets the title. If the title is `clickable`, it fires on each tap.
   * @example await quick.navigator.setTitle('Orders'); */
  'navigator.setTitle'(...args: Args): Returns;
  /** Shows tabs in place of the title, and fires with the index of each tab that is tapped.
   * @example await quick.navigator.setMultiTitle(['Open', 'Done'], ({ which }) => console.log(which)); */
  'navigator.setMultiTitle'(...args: Args): Returns;
  /** Shows the navigation bar.
   * @example await quick.navigator.show(); */
  'navigator.show'(...args: Args): Returns;
  /** Hides the navigation bar.
   * @example await quick.navigator.hide(); */
  'navigator.hide'(...args: Args): Returns;
  /** Shows the status bar.
   * @example await quick.navigator.showStatusBar(); */
  'navigator.showStatusBar'(...args: Args): Returns;
  /** Hides the status bar.
   * @example await quick.navigator.hideStatusBar(); */
  'navigator.hideStatusBar'(...args: Args): Returns;
  /** Hides the back button of the navigation bar.
   * @example await quick.navigator.hideBackButton(); */
  'navigator.hideBackButton'(...args: Args): Returns;
  /** Does the same as `hideBackButton`, under the name that the containers use.
   * @example await quick.navigator.hideBackBtn(); */
  'navigator.hideBackBtn'(...args: Args): Returns;
  /** Fires when the user presses the system's back key or makes its gesture. The page then stays open.
   * @example await quick.navigator.hookSysBack(() => console.log('Back')); */
  'navigator.hookSysBack'(...args: Args): Returns;
  /** Fires when the user taps the back button of the navigation bar. The page then stays open.
   * @example await quick.navigator.hookBackBtn(() => console.log('Back')); */
  'navigator.hookBackBtn'(...args: Args): Returns;
  /** Sets a button on the right of the navigation bar, and fires on each tap.
   * @example await quick.navigator.setRightBtn('Save', () => console.log('Tapped')); */
  'navigator.setRightBtn'(...args: Args): Returns;
  /** Sets the button on the left of the navigation bar, and fires on each tap.
   * @example await quick.navigator.setLeftBtn('Cancel', () => console.log('Tapped')); */
  'navigator.setLeftBtn'(...args: Args): Returns;
  /** Sets a button on the right that opens a menu, and fires with the index and the text of each choice.
   * @example await quick.navigator.setRightMenu({ text: 'More', titleItems: ['Edit'], success: console.log }); */
  'navigator.setRightMenu'(...args: Args): Returns;
  /** Locks the screen in one orientation.
   * @example await quick.device.setOrientation(0); */
  'device.setOrientation'(...args: Args): Returns;
  /** Gives the id that the host has for this device.
   * @example const { deviceId } = await quick.device.getDeviceId(); */
  'device.getDeviceId'(...args: Args): Returns;
  /** Gives the kind of connection: 1 is Wi-Fi, 0 is mobile, and -1 is none.
   * @example const { netWorkType } = await quick.device.getNetWorkInfo(); */
  'device.getNetWorkInfo'(...args: Args): Returns;
  /** Gives the model as `uaInfo`, the size of the screen as `pixel` (`width*height`), and the kind of connection.
   * @example const { uaInfo, pixel } = await quick.device.getVendorInfo(); */
  'device.getVendorInfo'(...args: Args): Returns;
  /** Calls a phone number.
   * @example await quick.device.callPhone('5550100'); */
  'device.callPhone'(...args: Args): Returns;
  /** Opens a new SMS for the user to send.
   * @example await quick.device.sendMsg('5550100', 'On my way'); */
  'device.sendMsg'(...args: Args): Returns;
  /** Opens a new mail to the address `mail`, for the user to send.
   * @example await quick.device.sendMail('help@example.com', 'Order 7'); */
  'device.sendMail'(...args: Args): Returns;
  /** Hides the on-screen keyboard.
   * @example await quick.device.closeInputKeyboard(); */
  'device.closeInputKeyboard'(...args: Args): Returns;
  /** Vibrates for `duration` milliseconds.
   * @example await quick.device.vibrate(200); */
  'device.vibrate'(...args: Args): Returns;
  /** Opens another app. Android finds it by its package, class or action, and every system finds it by its `scheme`.
   * @example await quick.runtime.launchApp({ packageName: 'com.example.maps', scheme: 'examplemaps' }); */
  'runtime.launchApp'(...args: Args): Returns;
  /** Gives the version of the host app.
   * @example const { version } = await quick.runtime.getAppVersion(); */
  'runtime.getAppVersion'(...args: Args): Returns;
  /** Gives the version of the native container.
   * @example const { version } = await quick.runtime.getQuickVersion(); */
  'runtime.getQuickVersion'(...args: Args): Returns;
  /** Clears the cache of the web view. The iOS container clears cookies and storage too.
   * @example await quick.runtime.clearCache(); */
  'runtime.clearCache'(...args: Args): Returns;
  /** Gives the position of the device.
   * @example const { longitude, latitude } = await quick.runtime.getGeolocation(); */
  'runtime.getGeolocation'(...args: Args): Returns;
  /** Copies text to the clipboard.
   * @example await quick.runtime.clipboard('ORDER-7'); */
  'runtime.clipboard'(...args: Args): Returns;
  /** Opens a URL outside this page.
   * @example await quick.runtime.openUrl('https://example.com/help'); */
  'runtime.openUrl'(...args: Args): Returns;
  /** Gives the container's access token.
   * @example const { access_token } = await quick.auth.getToken(); */
  'auth.getToken'(...args: Args): Returns;
  /** Registers the page with the host. Most pages call `quick.config`, which does this and also tells `quick.ready`.
   * @example await quick.auth.config({ jsApiList: ['pay'] }); */
  'auth.config'(...args: Args): Returns;
  /** Gives a login code that works once. The app's server exchanges it for the user's identity.
   * @example const { code } = await quick.auth.getAuthCode(); */
  'auth.getAuthCode'(...args: Args): Returns;
  /** Scans a QR code or a barcode. `resultData` is its text.
   * @example const { resultData } = await quick.util.scan(); */
  'util.scan'(...args: Args): Returns;
  /** Lets the user pick images. `resultData` has the host's path or id of each, and `previews` an address for an `<img>`.
   * @example const { resultData, previews } = await quick.util.selectImage({ photoCount: 3 }); */
  'util.selectImage'(...args: Args): Returns;
  /** Lets the user pick up to `count` files. `resultData` is the first, and `paths` has all of them.
   * @example const { paths } = await quick.util.selectFile({ count: 1 }); */
  'util.selectFile'(...args: Args): Returns;
  /** Takes a photo. `resultData` is the host's path or id of it, and `previews` has an address for an `<img>`.
   * @example const { resultData, previews } = await quick.util.cameraImage(); */
  'util.cameraImage'(...args: Args): Returns;
  /** Opens a file in the host's viewer.
   * @example await quick.util.openFile({ path: 'https://example.com/report.pdf', name: 'report.pdf', size: 48213 }); */
  'util.openFile'(...args: Args): Returns;
  /** Posts one file as a form. It resolves for any HTTP status, with the `body` as text. An abort stops it.
   * @example const { status, body } = await quick.util.upload('/photos', (await quick.util.cameraImage({ maxSide: 1600 })).resultData); */
  'util.upload'(...args: Args): Returns;
  /** Shares a link, by default this page's. `opened` is false where the host only sets what its own menu will share.
   * @example await quick.util.share({ title: 'Spring sale', url: './sale.html' }); */
  'util.share'(...args: Args): Returns;
  /** Shows images on the whole screen.
   * @example await quick.util.previewImage(['./front.jpg', './back.jpg'], 1); */
  'util.previewImage'(...args: Args): Returns;
  /** Reads one key or several. The result has the text of each key, or `null` if nothing is stored under it.
   * @example const { theme } = await quick.storage.getItem('theme'); */
  'storage.getItem'(...args: Args): Returns;
  /** Stores one key and its value, or each key of an object. A value that is an object is stored as JSON text.
   * @example await quick.storage.setItem('theme', 'dark'); */
  'storage.setItem'(...args: Args): Returns;
  /** Removes one key or several.
   * @example await quick.storage.removeItem(['theme', 'draft']); */
  'storage.removeItem'(...args: Args): Returns;
}
