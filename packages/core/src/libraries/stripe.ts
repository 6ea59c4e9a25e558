/** The headers by which Stripe's SDK describes its machine and its last request. */
export const STRIPE_VOLATILE = /^x-stripe-client-(user-agent|telemetry)$/
