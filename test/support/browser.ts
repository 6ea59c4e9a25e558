// Debian's Chromium, on pages that are files.
import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'

const CHROMIUM = '/usr/bin/chromium'

/** In CI a missing browser is a failure, not a skip. */
export const lacksChromium = !process.env.CI && !fs.existsSync(CHROMIUM)

export const startBrowser = () => chromium.launch({ executablePath: CHROMIUM })

/** The test fails if the page logs anything, throws, opens a dialog, or asks for anything but itself. */
export async function openPage(browser, file, options = {}) {
  const [page, url, problems] = [await browser.newPage(options), pathToFileURL(file).href, []]
  page.setDefaultTimeout(20_000)
  page.on('console', (message) => problems.push(message.text()))
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('dialog', (dialog) => problems.push(dialog.message()) && dialog.dismiss())
  page.on('request', (request) => request.url() === url || problems.push(request.url()))
  onTestFinished(async () => {
    await page.close()
    expect(problems).toEqual([])
  })
  await page.goto(url)
  return page
}
