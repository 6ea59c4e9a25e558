// Under <prefix>/v1/<namespace>/:
//   entries/<last 8 digits>/<the 8 before>/<key>, and used/<key>, whose time is that of its last use
//   locks/<key>, with its holder's token and when that was last heard of
//   hits/<key>/<entry id>/<one object a hit>
import { randomId } from '../../base/digest.ts'
import { FORMAT_VERSION } from '../../codec/entry.ts'
import { KEY_PATTERN } from '../store.ts'
import { type Backend, type Connection, LOCK_TTL, MAX_RELATED } from './backend.ts'
import { type Listed, openBucket } from './s3-bucket.ts'

const folderOf = (suffix: string) =>
  `entries/${suffix.slice(-8)}/${suffix.length >= 16 ? `${suffix.slice(-16, -8)}/` : ''}`
const entryOf = (key: string) => folderOf(key) + key
const keyIn = ({ name }: Listed) => name.slice(-64)
const keysIn = (listed: Listed[]) => listed.map(keyIn).filter((key) => KEY_PATTERN.test(key))

export async function connectS3(
  s3: typeof import('@aws-sdk/client-s3'),
  { url, namespace }: Connection,
): Promise<Backend> {
  const bucket = openBucket(s3, url, `v${FORMAT_VERSION}/${namespace}`)
  let probe: Promise<boolean> | undefined
  const canLock = () =>
    (probe ??= bucket.honoursConditions().catch((error) => {
      probe = undefined
      throw error
    }))
  const removeAll = async (start: string) =>
    void (await Promise.all((await bucket.list(start)).map(({ name }) => bucket.remove(name))))

  /** Without conditional writes, each contender has a lock of its own: nobody waits, and a deletion still revokes it. */
  const lockOf = async (key: string, token: string) => `locks/${key}${(await canLock()) ? '' : `/${token}`}`
  async function holderOf(name: string) {
    const found = await bucket.read(name)
    const [token, heardAt] = Buffer.from(found?.bytes ?? [])
      .toString()
      .split(' ')
    return found && { token, etag: found.etag, isAlive: bucket.now() - Number(heardAt) < LOCK_TTL }
  }
  const heartbeat = (token: string) => `${token} ${bucket.now()}`
  async function ifHeld(key: string, token: string, action: (name: string, etag: string) => Promise<unknown>) {
    const name = await lockOf(key, token)
    const holder = await holderOf(name)
    if (holder?.token === token) await action(name, holder.etag)
    return holder?.token === token
  }

  return {
    get: async (key, limit) => (await bucket.read(entryOf(key), limit))?.bytes,
    put: async (key, bytes) => void (await bucket.write(entryOf(key), bytes)),
    async delete(key) {
      await removeAll(`locks/${key}`)
      await Promise.all([bucket.remove(entryOf(key)), bucket.remove(`used/${key}`), removeAll(`hits/${key}/`)])
    },
    list: async (suffix) =>
      keysIn(await bucket.list(suffix.length < 8 ? 'entries/' : folderOf(suffix))).filter((key) =>
        key.endsWith(suffix),
      ),
    async related(suffix) {
      const listed = await bucket.list(folderOf(suffix), 1)
      return keysIn(listed.sort((a, b) => b.modifiedAt - a.modifiedAt)).slice(0, MAX_RELATED)
    },
    touch: async (key) => void (await bucket.write(`used/${key}`, 'used')),
    async idle() {
      const listed = (await Promise.all([bucket.list('entries/'), bucket.list('used/')])).flat()
      return listed
        .sort((a, b) => a.modifiedAt - b.modifiedAt)
        .map((each) => [keyIn(each), bucket.now() - each.modifiedAt])
    },
    clear: () => removeAll(''),
    close: bucket.close,
    async acquire(key, token, steal) {
      const name = await lockOf(key, token)
      if (steal && !(await canLock())) await removeAll(`locks/${key}`)
      if (steal || !(await canLock())) return bucket.write(name, heartbeat(token))
      const holder = await holderOf(name)
      if (holder?.isAlive) return holder.token === token
      return bucket.write(name, heartbeat(token), holder ? { IfMatch: holder.etag } : { IfNoneMatch: '*' })
    },
    async renew(key, token) {
      if (await canLock()) {
        await ifHeld(key, token, (name, IfMatch) => bucket.write(name, heartbeat(token), { IfMatch }))
      }
    },
    async commit(key, token, bytes) {
      if (!(await ifHeld(key, token, () => bucket.write(entryOf(key), bytes)))) return false
      if (await ifHeld(key, token, bucket.remove)) return true
      // Two objects cannot change in one step. The lock was revoked during the upload, which may have undone a deletion.
      await bucket.remove(entryOf(key))
      return false
    },
    release: async (key, token) => void (await ifHeld(key, token, bucket.remove)),
    async countHit(key, id) {
      const folder = `hits/${key}/${id}/`
      const isExact = await canLock()
      // Hits at the same moment may then count each other, and so use the entry up early, never late.
      if (!isExact) await bucket.write(folder + randomId(), 'hit')
      const all = await bucket.list(`hits/${key}/`)
      if (all.some(({ name }) => name.split('/')[2]! > id)) return Infinity
      let place = all.filter(({ name }) => name.startsWith(folder)).length
      if (isExact) while (!(await bucket.write(folder + ++place, 'hit', { IfNoneMatch: '*' })));
      return place
    },
  }
}
