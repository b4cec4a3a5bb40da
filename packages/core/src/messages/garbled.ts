/** Text in another code page comes out of Windows-1252 as runs of accented letters, or as signs within words. */
const GARBLED = [
  /(?![\xa0«»–—‘’“”„…•·€])([\x80-\xffŒ-˜–-™])(?!\1\1)[\x80-\x9f¡-ÿŒ-˜–-™]{2}(?<![»–—’“”…])/,
  /[\x80-\x9f\ufffd]|ƒ\S|[¤¦¬¶¸][@-~]|[¡-¿][@[\\^_`{|~][¡-ÿ]/,
  /[A-Za-zÀ-ÿ][¡¤¥¦¨ª¬¯³¶¸¹¼½¾¿†‡ˆ‰‹][A-Za-zÀ-ÿ]|^[¯³][a-z]{2}/,
];

/** Whether a name seems to have been read in the wrong encoding. @internal */
export const looksGarbled = (text: string): boolean => GARBLED.some((sign) => sign.test(text));
