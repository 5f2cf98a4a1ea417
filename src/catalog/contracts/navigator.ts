import { command, listener, named, type Done } from '../contract.js';
import { image, images } from '../kinds/addresses.js';
import { optional, required } from '../kinds/fields.js';
import { texts } from '../kinds/lists.js';
import { flag, integer } from '../kinds/numbers.js';
import { oneOf, text } from '../kinds/text.js';

const blank = optional(text, '');
const imageUrl = optional(image, '');
const direction = oneOf('bottom', 'top');

export const navigator = named({
  /**
   * Sets the title. If the title is `clickable`, it fires on each tap.
   * @example await quick.navigator.setTitle('Orders');
   */
  setTitle: listener<{ which: number }>()(
    {
      title: blank,
      subTitle: blank,
      /** Where the arrow beside a clickable title points. */
      direction: optional(direction, 'bottom'),
      clickable: optional(flag, 0),
    },
    ['title'],
  ),
  /**
   * Shows tabs in place of the title, and fires with the index of each tab that is tapped.
   * @example await quick.navigator.setMultiTitle(['Open', 'Done'], ({ which }) => console.log(which));
   */
  setMultiTitle: listener<{ which: number }>()({ titles: required(texts) }, ['titles']),
  /**
   * Shows the navigation bar.
   * @example await quick.navigator.show();
   */
  show: command(),
  /**
   * Hides the navigation bar.
   * @example await quick.navigator.hide();
   */
  hide: command(),
  /**
   * Shows the status bar.
   * @example await quick.navigator.showStatusBar();
   */
  showStatusBar: command(),
  /**
   * Hides the status bar.
   * @example await quick.navigator.hideStatusBar();
   */
  hideStatusBar: command(),
  /**
   * Hides the back button of the navigation bar.
   * @example await quick.navigator.hideBackButton();
   */
  hideBackButton: command(),
  /**
   * Does the same as `hideBackButton`, under the name that the containers use.
   * @example await quick.navigator.hideBackBtn();
   */
  hideBackBtn: command(),
  /**
   * Fires when the user presses the system's back key or makes its gesture. The page then stays open.
   * @example await quick.navigator.hookSysBack(() => console.log('Back'));
   */
  hookSysBack: listener<Done>()(),
  /**
   * Fires when the user taps the back button of the navigation bar. The page then stays open.
   * @example await quick.navigator.hookBackBtn(() => console.log('Back'));
   */
  hookBackBtn: listener<Done>()(),
  /**
   * Sets a button on the right of the navigation bar, and fires on each tap.
   * @example await quick.navigator.setRightBtn('Save', () => console.log('Tapped'));
   */
  setRightBtn: listener<{ which: number }>()(
    {
      text: blank,
      /** An image to show in place of the text. */
      imageUrl,
      /** `false` to remove the button. */
      isShow: optional(flag, 1),
      /** 0 for the outermost button, 1 for the one beside it. */
      which: optional(integer(0, 1), 0),
    },
    ['text'],
  ),
  /**
   * Sets the button on the left of the navigation bar, and fires on each tap.
   * @example await quick.navigator.setLeftBtn('Cancel', () => console.log('Tapped'));
   */
  setLeftBtn: listener<Done>()(
    {
      text: blank,
      /** An image to show in place of the text. */
      imageUrl,
      /** `false` to remove the button. */
      isShow: optional(flag, 1),
      /** In the Android container, whether text and an arrow replace the back button. */
      isShowArrow: optional(flag, 0),
      /** Where that arrow points. */
      direction: optional(direction),
    },
    ['text'],
  ),
  /**
   * Sets a button on the right that opens a menu, and fires with the index and the text of each choice.
   * @example await quick.navigator.setRightMenu({ text: 'More', titleItems: ['Edit'], success: console.log });
   */
  setRightMenu: listener<{ which: number; content: string }>()({
    text: blank,
    /** An image to show in place of the text. */
    imageUrl,
    /** A colour for the icons, in hex, such as `3399ff`. */
    iconFilterColor: blank,
    /** The items of the menu. */
    titleItems: optional(texts, []),
    /** The address of an icon for each item. */
    iconItems: optional(images, []),
  }),
});
