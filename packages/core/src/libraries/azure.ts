// What Azure's SDKs add to a request, and make anew each time.

export const isAzureRequestId = (name: string, value: string) =>
  name === 'x-ms-client-request-id' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value)

/** The signature covers the date. The account stays. */
export const withoutAzureSignature = (value: string) => value.replace(/^(SharedKey(?:Lite)? [^:\s]+):\S+$/, '$1')
