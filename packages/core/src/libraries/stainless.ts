/** The headers by which the SDKs that Stainless makes (OpenAI's, Anthropic's) describe their machine and their attempt. */
export const STAINLESS_VOLATILE = /^x-stainless-(os|arch|lang|runtime(-version)?|package-version|retry-count|timeout)$/
