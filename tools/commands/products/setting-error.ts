/** A sound file that cannot be imported until the shop's address or the currency is put right. */
export class SettingError extends Error {
  constructor(
    readonly code: 'shop-missing' | 'shop-invalid' | 'other-currency',
    message: string,
    /** The ISO code of the file's currency, if it names one. */
    readonly currency?: string,
  ) {
    super(message);
  }
}
