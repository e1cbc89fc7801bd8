/**
 * The encodings from before Unicode that subtitle files still come in, the commonest first. Each stands under
 * `TextDecoder`'s name for it, with the languages that it is used for.
 */
export const LEGACY_ENCODINGS: Record<string, string[]> = {
  'windows-1252': ['en', 'fr', 'es', 'de', 'pt', 'it', 'nl', 'sv', 'da', 'no', 'nb', 'fi', 'is', 'ca'],
  'windows-1251': ['ru', 'uk', 'bg', 'be', 'mk', 'sr'],
  'windows-1250': ['pl', 'cs', 'hu', 'ro', 'sk', 'sl', 'hr', 'bs', 'sr'],
  'iso-8859-2': ['pl', 'cs', 'hu', 'ro', 'sk', 'sl', 'hr'],
  'windows-1254': ['tr'],
  'windows-1253': ['el'],
  'windows-1255': ['he'],
  'windows-1256': ['ar', 'fa', 'ur'],
  'windows-1257': ['lt', 'lv', 'et'],
  'windows-1258': ['vi'],
  'windows-874': ['th'],
  'koi8-r': ['ru'],
  ibm866: ['ru'],
  macintosh: ['en', 'fr', 'es', 'de'],
  gb18030: ['zh'],
  big5: ['zh'],
  shift_jis: ['ja'],
  'euc-jp': ['ja'],
  'euc-kr': ['ko'],
}
