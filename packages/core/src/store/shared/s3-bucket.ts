// The few things that the S3 store asks of a bucket, under one prefix.
import type { S3ServiceException } from '@aws-sdk/client-s3'
import { randomId } from '../../base/digest.ts'

export interface Listed {
  name: string
  modifiedAt: number
}

type Condition = { IfNoneMatch: '*' } | { IfMatch: string }

const statusOf = (error: unknown) => (error as S3ServiceException).$metadata?.httpStatusCode
const isAbsent = (error: unknown) => statusOf(error) === 404 && (error as Error).name !== 'NoSuchBucket'

export function openBucket(s3: typeof import('@aws-sdk/client-s3'), address: string, folder: string) {
  const url = new URL(address)
  const { AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL, AWS_REGION, AWS_PROFILE } = process.env
  const endpoint = url.searchParams.get('endpoint') ?? AWS_ENDPOINT_URL_S3 ?? AWS_ENDPOINT_URL
  const client = new s3.S3Client({
    endpoint,
    // Compatible services seldom have regions, a host name for each bucket, or the newer checksums.
    region: url.searchParams.get('region') ?? (endpoint && !AWS_REGION && !AWS_PROFILE ? 'us-east-1' : undefined),
    forcePathStyle: endpoint !== undefined,
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    followRegionRedirects: true,
    maxAttempts: 2,
  })
  let skew = 0
  client.middlewareStack.add(
    (next) => async (request) => {
      const answer = await next(request)
      const off = Date.parse(Object(answer.response).headers?.date) + 500 - Date.now()
      // The header counts in whole seconds.
      skew = Math.abs(off) > 2000 ? off : 0
      return answer
    },
    { step: 'deserialize' },
  )
  const Bucket = url.hostname
  const prefix = `${[...decodeURIComponent(url.pathname).split('/').filter(Boolean), folder].join('/')}/`
  const at = (name: string) => ({ Bucket, Key: prefix + name })

  /** False where the condition does not hold. */
  async function write(name: string, Body: Buffer | string, condition?: Condition): Promise<boolean> {
    try {
      return Boolean(await client.send(new s3.PutObjectCommand({ ...at(name), Body: Buffer.from(Body), ...condition })))
    } catch (error) {
      if (condition && (isAbsent(error) || statusOf(error) === 412 || statusOf(error) === 409)) return false
      throw error
    }
  }

  const remove = async (name: string) => void (await client.send(new s3.DeleteObjectCommand(at(name))))

  return {
    write,
    remove,
    /** By the service's clock. */
    now: () => Date.now() + skew,
    close: async () => client.destroy(),

    async read(name: string, limit?: number): Promise<{ bytes: Uint8Array; etag: string } | undefined> {
      try {
        const { Body, ETag } = await client.send(
          new s3.GetObjectCommand({ ...at(name), Range: limit ? `bytes=0-${limit - 1}` : undefined }),
        )
        return { bytes: (await Body!.transformToByteArray()).subarray(0, limit), etag: ETag! }
      } catch (error) {
        if (isAbsent(error) || statusOf(error) === 416) return undefined
        throw error
      }
    },

    async list(start: string, maxPages = Infinity): Promise<Listed[]> {
      const found: Listed[] = []
      let ContinuationToken: string | undefined
      for (let pages = 0; pages < maxPages; pages++) {
        const page = await client.send(
          new s3.ListObjectsV2Command({ Bucket, Prefix: prefix + start, ContinuationToken }),
        )
        for (const { Key, LastModified } of page.Contents ?? []) {
          found.push({ name: Key!.slice(prefix.length), modifiedAt: Number(LastModified) })
        }
        ContinuationToken = page.NextContinuationToken
        if (!page.IsTruncated) break
      }
      return found
    },

    /** Some services refuse the conditions, and others take them and pay no heed. */
    async honoursConditions(): Promise<boolean> {
      const name = `locks/probe-${randomId()}`
      await write(name, 'first')
      const conditions: Condition[] = [{ IfNoneMatch: '*' }, { IfMatch: `"${'0'.repeat(32)}"` }]
      const written = await Promise.all(
        conditions.map((condition) => write(name, 'second', condition).catch(() => true)),
      )
      await remove(name)
      return !written.includes(true)
    },
  }
}
