// Makes `newPage` refuse, so that `npm run test:node` stays quick and needs no browser.
process.env.QUICK_TEST_NODE_ONLY = '1';
