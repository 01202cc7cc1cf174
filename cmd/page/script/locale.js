// The country and the currency that the browser's locale suggests. Both stand on the form's first step.

const euroArea = "AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK".split(" ");
const ownCurrencies = new Map(
  Object.entries({ CH: "CHF", CZ: "CZK", DK: "DKK", GB: "GBP", HU: "HUF", IS: "ISK", LI: "CHF", NO: "NOK", PL: "PLN", RO: "RON", SE: "SEK" }),
);

/** It gives nothing for a place outside Europe, since many a browser there is set to American English. */
export function suggested() {
  let country = "";
  try {
    country = new Intl.Locale(navigator.languages[0] ?? "").maximize().region ?? "";
  } catch {
    // It is no locale.
  }
  const currency = euroArea.includes(country) ? "EUR" : ownCurrencies.get(country);
  return currency ? { country, currency } : undefined;
}
