/** Whether a language tag is `zh` or starts with it, as `zh-CN` does, and `zh_CN`, which pages also write. */
export const isChinese = (language: string): boolean => /^\s*zh(?![a-z])/i.test(language);
