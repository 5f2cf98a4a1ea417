/** TypeScript cannot make a tuple's label from a string, so each name of a plain argument is spelled out here. */
export interface ArgumentLabels {
  buttonLabels: [buttonLabels: unknown];
  buttonName: [buttonName: unknown];
  cc: [cc: unknown];
  className: [className: unknown];
  corpId: [corpId: unknown];
  current: [current: unknown];
  data: [data: unknown];
  datetime: [datetime: unknown];
  debugInfo: [debugInfo: unknown];
  duration: [duration: unknown];
  file: [file: unknown];
  hint: [hint: unknown];
  items: [items: unknown];
  key: [key: unknown];
  layer: [layer: unknown];
  mail: [mail: unknown];
  message: [message: unknown];
  orientation: [orientation: unknown];
  pageUrl: [pageUrl: unknown];
  path: [path: unknown];
  phoneNum: [phoneNum: unknown];
  resultData: [resultData: unknown];
  subject: [subject: unknown];
  text: [text: unknown];
  title: [title: unknown];
  titleItems: [titleItems: unknown];
  titles: [titles: unknown];
  url: [url: unknown];
  urls: [urls: unknown];
}
