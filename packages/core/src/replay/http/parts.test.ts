import { expect, test } from 'vitest'
import { takeIds, withIds } from './json-rpc.ts'
import { partsOf } from './parts.ts'

const parts = ({ path = '/', headers = {}, body = '' }) =>
  partsOf(
    { method: 'POST', origin: new URL('http://a'), path, headers: Object.entries(headers), connection: {} },
    Buffer.from(body),
  )
const json = (body) => ({ headers: { 'content-type': 'application/json' }, body })
const form = (boundary, text) => ({
  headers: { 'Content-Type': `multipart/form-data; boundary=${boundary}` },
  body: `--${boundary}\r\nname="a"\r\n\r\n${text}\r\n--${boundary}--`,
})
const signed = (who, day) => ({
  headers: {
    authorization: `AWS4-HMAC-SHA256 Credential=${who}/${day}/eu/s3/aws4_request, Signature=${day}`,
    'x-amz-date': day,
  },
})

test.each([
  [json('{"a":1,"b":2}'), json('{ "b": 2, "a": 1 }')],
  [form('x', 'a'), form('y', 'a')],
  [signed('alice', '20310101'), signed('alice', '20310102')],
  [{ headers: { 'User-Agent': 'a', traceparent: '1', 'Idempotency-Key': '1', 'x-stainless-os': 'Linux' } }, {}],
  [{ path: '/?a=1&b=2' }, { path: '/?b=2&a=%31' }],
])('%j and %j are one request', (a, b) => expect(parts(a)).toEqual(parts(b)))

test.each([
  [json('{"id":9007199254740993}'), json('{"id":9007199254740992}')],
  [json('[1,2]'), json('[2,1]')],
  [json('"a"'), json('a')],
  [form('x', 'a'), form('x', 'b')],
  [signed('alice', '20310101'), signed('bob', '20310101')],
  [{ headers: { cookie: 'a=1' } }, { headers: { cookie: 'a=2' } }],
  [{ headers: { host: 'b' } }, {}],
  [{ path: '/?a=1&a=2' }, { path: '/?a=2&a=1' }],
  [{ path: '/?a' }, { path: '/?a=' }],
  [{ path: '/?a=%ff' }, { path: '/?a=%fe' }],
  [{ path: '/?__proto__=1' }, { path: '/?__proto__=2' }],
  [{ body: [0xff] }, { body: [0xfe] }],
])('%j and %j differ', (a, b) => expect(parts(a)).not.toEqual(parts(b)))

test("a JSON-RPC answer gets its request's ids, and nothing else in it changes", () => {
  const batch = [7, 'x'].map((id) => ({ jsonrpc: '2.0', method: 'm', id }))
  expect([takeIds(batch), batch.map(({ id }) => id)]).toEqual([
    [7, 'x'],
    [0, 1],
  ])
  const answer = (a, b) => `[{"id":${b},"result":{"id":0,"n":9007199254740993}},{"result":"\\"id\\":0 }","id": ${a}}]`
  expect(String(withIds(Buffer.from(answer(0, 1)), [0, 1], [7, 'x']))).toBe(answer(7, '"x"'))
})
