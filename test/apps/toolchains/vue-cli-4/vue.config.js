module.exports = {
  transpileDependencies: ['quick-dispatch', 'zod', '@wecom/jssdk'],
};
