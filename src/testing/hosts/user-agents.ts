/** The user agents of a plain web view, to which a host may add its mark. */
export const WEB_VIEWS = {
  android:
    'Mozilla/5.0 (Linux; Android 14; Simulated; wv) AppleWebKit/537.36 (KHTML, like Gecko) Version/4.0 Chrome/120.0.0.0 Mobile Safari/537.36',
  ios: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Mobile/15E148',
};

/** h5 knows jsdom and happy-dom by this part of the user agent. Without it, h5 would wait for a file chooser there. */
export const testDomMark = (page: Window): string | undefined =>
  page.navigator?.userAgent?.split(' ').find((part) => part.startsWith('jsdom/') || part.startsWith('HappyDOM/'));
