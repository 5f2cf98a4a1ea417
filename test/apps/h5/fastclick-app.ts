import attach from 'fastclick';

self.fastClick = attach(document.body);
const button = Object.assign(document.createElement('button'), { textContent: 'Ask' });
button.onclick = (event) => {
  self.isFast = event.forwardedTouchEvent;
  track(self.ask());
};
document.body.prepend(button);
