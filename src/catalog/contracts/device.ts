import { command, named, query } from '../contract.js';
import { optional, required } from '../kinds/fields.js';
import { integer, measure } from '../kinds/numbers.js';
import { text } from '../kinds/text.js';

/** 1 Wi-Fi, 0 mobile, -1 none. */
export type NetWorkType = 1 | 0 | -1;

const blank = optional(text, '');

export const device = named({
  /**
   * Locks the screen in one orientation.
   * @example await quick.device.setOrientation(0);
   */
  setOrientation: command(
    {
      /** 1 for portrait, 0 for landscape, -1 for the system's choice. Android's other constants, up to 14, work too. */
      orientation: optional(integer(-1, 14), 1),
    },
    ['orientation'],
  ),
  /**
   * Gives the id that the host has for this device.
   * @example const { deviceId } = await quick.device.getDeviceId();
   */
  getDeviceId: query<{ deviceId: string }>()(),
  /**
   * Gives the kind of connection: 1 is Wi-Fi, 0 is mobile, and -1 is none.
   * @example const { netWorkType } = await quick.device.getNetWorkInfo();
   */
  getNetWorkInfo: query<{ netWorkType: NetWorkType }>()(),
  /**
   * Gives the model as `uaInfo`, the size of the screen as `pixel` (`width*height`), and the kind of connection.
   * @example const { uaInfo, pixel } = await quick.device.getVendorInfo();
   */
  getVendorInfo: query<{ uaInfo: string; pixel: string; netWorkType: NetWorkType; deviceId?: string }>()(),
  /**
   * Calls a phone number.
   * @example await quick.device.callPhone('5550100');
   */
  callPhone: command({ phoneNum: required(text) }, ['phoneNum']),
  /**
   * Opens a new SMS for the user to send.
   * @example await quick.device.sendMsg('5550100', 'On my way');
   */
  sendMsg: command({ phoneNum: blank, message: blank }, ['phoneNum', 'message']),
  /**
   * Opens a new mail to the address `mail`, for the user to send.
   * @example await quick.device.sendMail('help@example.com', 'Order 7');
   */
  sendMail: command({ mail: blank, subject: blank, cc: blank }, ['mail', 'subject', 'cc']),
  /**
   * Hides the on-screen keyboard.
   * @example await quick.device.closeInputKeyboard();
   */
  closeInputKeyboard: command(),
  /**
   * Vibrates for `duration` milliseconds.
   * @example await quick.device.vibrate(200);
   */
  vibrate: command({ duration: optional(measure(0), 500) }, ['duration']),
});
