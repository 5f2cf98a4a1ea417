/** Pages also write the tag as `zh_CN`. */
export const isChinese = (language: string): boolean => /^\s*zh(?![a-z])/i.test(language);
