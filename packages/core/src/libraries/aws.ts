// What the AWS SDK's signing adds to a request, and makes anew each time.

export const AWS_VOLATILE =
  /^(amz-sdk-(invocation-id|request)|x-amz-(date|signature|signedheaders|content-sha256|user-agent)|x-amzn-trace-id)$/i

/** An Authorization header or an X-Amz-Credential, less its date and its signature. Who signed it stays. */
export const withoutAwsSignature = (value: string) =>
  value.replace(/^(AWS4-\S+ Credential=)?([^/\s]+)\/\d{8}\/(\S*?aws4_request)[^]*$/, '$2 $3')
