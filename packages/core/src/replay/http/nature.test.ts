import { expect, test } from 'vitest'
import { parseOptions } from '../../call/options.ts'
import { toIgnored } from '../../key/data/ignore.ts'
import { natureOf } from './nature.ts'
import { orderOf } from './order.ts'
import { partsOf } from './parts.ts'

function requestOf(line, given = '', headers = {}) {
  const [method, path] = line.split(' ')
  const all = Object.entries({ 'content-type': 'application/json', ...headers })
  const body = Buffer.from(typeof given === 'string' ? given : JSON.stringify(given))
  return [{ method, path, origin: new URL('https://api.test'), headers: all, connection: {} }, body]
}
const chat = { model: 'm', messages: [] }
const rpc = (method) => ({ jsonrpc: '2.0', id: 1, method })
const signed = { authorization: 'AWS4-HMAC-SHA256 x', 'content-type': 'application/x-www-form-urlencoded' }
const clickhouse = { 'user-agent': 'clickhouse-js/1.11' }

test.each([
  ['question', 'GET /a'],
  ['question', 'QUERY /a'],
  ['change', 'DELETE /a'],
  ['change', 'POST /search', { q: 'jug' }],
  ['question', 'POST /graphql', { query: '# mutation\nquery A($a: B = {c: "}"}) { a } fragment F on G { h }' }],
  ['question', 'POST /graphql', [{ query: '{ a }' }, { query: 'query A { a } mutation B { b }', operationName: 'A' }]],
  ['change', 'POST /graphql', { query: 'query A { a } mutation B { b }', operationName: 'B' }],
  ['change', 'POST /graphql', [{ query: '{ a }' }, { query: 'mutation { b }' }]],
  ['change', 'POST /graphql', { extensions: { persistedQuery: {} } }],
  ['change', 'POST /saved', { query: '{ a }', title: 'mine' }],
  ['question', 'POST /', [rpc('eth_getBalance'), rpc('tools/list')]],
  ['change', 'POST /', [rpc('eth_call'), rpc('eth_sendRawTransaction')]],
  ['change', 'POST /', rpc('eth_getFilterChanges')],
  ['change', 'POST /', rpc('getOrCreateUser')],
  ['question', 'POST /sql', { query: 'select count(*) from jugs', params: [] }],
  ['change', 'POST /sql', { queries: [{ query: 'select 1' }, { query: 'delete from jugs' }] }],
  ['change', 'POST /sql', { query: "select nextval('s')" }],
  ['change', 'POST /reports', { sql: 'select 1' }],
  ['question', 'POST /v2/pipeline', { requests: [{ type: 'execute', stmt: { sql: 'select 1' } }, { type: 'close' }] }],
  ['question', 'POST /?query_id=1', 'SELECT 1 \nFORMAT JSON', clickhouse],
  ['change', 'POST /?query=INSERT+INTO+t+FORMAT+JSONEachRow', '{}', clickhouse],
  ['question', 'POST /', {}, { 'x-amz-target': 'DynamoDB_20120810.Query' }],
  ['change', 'POST /', {}, { 'x-amz-target': 'AmazonSQS.ReceiveMessage' }],
  ['question', 'POST /', 'Action=DescribeInstances', signed],
  ['change', 'POST /', 'Action=RunInstances', signed],
  ['stateless', 'POST /v1/chat/completions', chat],
  ['change', 'POST /v1/chat/completions', { ...chat, store: true }],
  ['stateless', 'POST /v1/responses', { model: 'm', store: false }],
  ['change', 'POST /v1/responses', { model: 'm' }],
  ['stateless', 'POST /v1/messages', chat],
  ['change', 'POST /v1/messages', { to: 'someone', text: 'hello' }],
  ['stateless', 'POST /v1beta/models/m:streamGenerateContent?alt=sse', {}],
  ['stateless', 'POST /api/chat', chat],
  ['change', 'POST /api/chat', { ...chat, chatId: 7 }],
  ['question', 'POST /jugs/_search', {}],
  ['change', 'POST /jugs/_search?scroll=1m', {}],
  ['question', 'POST /1/indexes/*/queries', {}],
  ['question', 'POST /indexes/jugs/search', {}],
])('%s: %s %j', (nature, ...request) => {
  expect(natureOf(...requestOf(...request), [])).toBe(nature)
})

test.each([
  ['POST api.test/v1/quote', true],
  [' post  https://API.test:443/v1/quote ', true],
  ['* *.test/v1/*', true],
  ['POST api.test/**', true],
  ['POST api.test/*', false],
  ['POST api.test:8443/v1/quote', false],
  ['PUT api.test/v1/quote', false],
  ['POST api.test/v1/quot.', false],
])('questions: %j', (questions, isListed) => {
  const nature = natureOf(...requestOf('POST /v1/quote?a=1'), parseOptions({ questions }).questions)
  expect(nature).toBe(isListed ? 'question' : 'change')
})

test.each([
  'api.test/v1/quote',
  'POST /v1/quote',
  'POST api.test/quote?key=CANARY',
  'POST me:CANARY@api.test/',
  /quote/,
  '',
])('questions: %j is refused with an example', (questions) => {
  expect(() => parseOptions({ questions })).toThrow(
    /^(?![^]*CANARY)TESTMEMO_INVALID_OPTION[^]*'POST api.test\/v1\/quote'/,
  )
})

test.each([
  [false, ['GET /?a=1&b=2&a=3'], ['GET /?a=1&a=3&b=2']],
  [false, ['POST /', '{"2":1,"1":1}'], ['POST /', '{"1":1,"2":1}']],
  [false, ['POST /', '[{"a":{"b":1,"c":1}}]'], ['POST /', '[{"a":{"c":1,"b":1}}]']],
  [false, ['POST /', 'a=1&b=1', signed], ['POST /', 'b=1&a=1', signed]],
  [true, ['POST /', '{"a":1,"b":":"}'], ['POST /', '{ "a" : 1, "b": ":" }']],
  [true, ['POST /?ts=1&a=1&b=1', '{"meta":{"x":1},"a":1}'], ['POST /?a=1&b=1&ts=2', '{"a":1,"meta":{"y":1}}']],
])('one order: %s, for %j and %j', (isSame, ...pair) => {
  const [a, b] = pair.map((each) => {
    const [head, body] = requestOf(...each)
    return orderOf(head.path, body, partsOf(head, body), toIgnored(['query.ts', 'body.meta']))
  })
  expect(a === b).toBe(isSame)
})
