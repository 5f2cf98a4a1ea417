/** The user agents of a plain web view, for hosts that add no mark of their own. */
export const WEB_VIEWS = {
  android:
    'Mozilla/5.0 (Linux; Android 14; Simulated; wv) AppleWebKit/537.36 (KHTML, like Gecko) Version/4.0 Chrome/120.0.0.0 Mobile Safari/537.36',
  ios: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Mobile/15E148',
};
