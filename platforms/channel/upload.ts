// `util.upload` is the one API that both sides must know: it takes a function, and it uses the host's cookies.

export const UPLOAD = 'util.upload';

export type OnProgress = (progress: { loaded: number; total: number }) => void;
