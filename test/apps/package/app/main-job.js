// The main job. The tests run it with `quick` from an installed package and from a script tag.
/* global quick */
quick.error((error) => console.log('reported-' + error.code));
quick.extendModule('ui', [
  {
    namespace: 'alert',
    os: ['h5'],
    defaultParams: { message: '' },
    runCode(message) {
      console.log('h5-' + message);
    },
  },
]);
quick.extendModule('ui', [
  {
    namespace: 'alert',
    os: ['quick'],
    defaultParams: { message: '' },
    runCode(message) {
      console.log('quick-' + message);
    },
  },
]);
quick.os.quick = true;
quick.ui.alert('hello');
quick.os.quick = false;
quick.ui.alert('hello');
quick.ui.alert = 11;
quick.ui.alert('again').then(() => console.log('awaited'));
