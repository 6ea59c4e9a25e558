// s3rver, which pays no heed to conditional writes and is not safe under concurrent requests. So it is behind a gateway
// that hands it one request at a time, can add the conditions, and makes its pages short.
import fs from 'node:fs'
import http from 'node:http'
import os from 'node:os'
import path from 'node:path'
import { buffer } from 'node:stream/consumers'
import { REPO } from './runners.ts'
import { freePort, listen, serve } from './servers.ts'

/** s3rver's own. With these set, the SDK looks nowhere else. */
export const S3_ENV = {
  AWS_ACCESS_KEY_ID: 'S3RVER',
  AWS_SECRET_ACCESS_KEY: 'S3RVER',
  AWS_REGION: 'us-east-1',
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
}

export async function startS3({ hasConditions = true } = {}) {
  const [directory, port] = [fs.mkdtempSync(path.join(os.tmpdir(), 's3-')), await freePort()]
  const options = { port, address: '127.0.0.1', directory, silent: true, configureBuckets: [{ name: 'cache' }] }
  const script = `new (require(${JSON.stringify(path.join(REPO, 'test/node_modules/s3rver'))}))(${JSON.stringify(options)}).run()`
  // Its continuation tokens use DES.
  const stopServer = await serve(process.execPath, ['--openssl-legacy-provider', '-e', script], port, directory)
  const send = (method, url, headers, body) =>
    new Promise((done, fail) =>
      http.request({ host: '127.0.0.1', port, method, path: url, headers }, done).on('error', fail).end(body),
    )
  const s3 = { isFull: false }
  const refusal = (status, code) => ({ status, body: `<Error><Code>${code}</Code><Message>${code}</Message></Error>` })

  async function answer({ method, url, headers: { expect: _, ...headers } }, body) {
    if (method === 'PUT' && s3.isFull) return refusal(507, 'StorageFull')
    if (method === 'PUT' && hasConditions && (headers['if-match'] || headers['if-none-match'])) {
      const { statusCode, headers: found } = (await send('HEAD', url, {})).resume()
      if (headers['if-match'] ? found.etag !== headers['if-match'] : statusCode === 200) {
        return refusal(412, 'PreconditionFailed')
      }
    }
    const response = await send(method, url.includes('list-type=2') ? `${url}&max-keys=10` : url, headers, body)
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) }
  }

  let last = Promise.resolve()
  const gateway = http.createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined)
    last = last
      .then(() => answer(request, body))
      .then(
        ({ status, headers, body }) => response.writeHead(status, headers).end(body),
        () => response.destroy(),
      )
  })
  return Object.assign(s3, {
    url: `s3://cache/team/ci?endpoint=http://127.0.0.1:${await listen(gateway)}`,
    age(ms) {
      const then = new Date(Date.now() - ms)
      for (const file of fs.readdirSync(directory, { recursive: true })) {
        fs.utimesSync(path.join(directory, file), then, then)
      }
    },
    async stop() {
      gateway.close().closeAllConnections()
      await stopServer()
    },
  })
}
