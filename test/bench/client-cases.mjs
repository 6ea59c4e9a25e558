// Each is the top of a test file, and a call that returns data.
const select = `'select * from answers where q = $1', ['a']`

export const CLIENTS = {
  'An Express app with 20 routes, through supertest': [
    `import express from 'express'; import request from 'supertest'
     const app = express().use(express.json())
     for (let i = 0; i < 20; i++) app.get('/' + i + '/:id', (req, res) => res.json({ i, id: req.params.id }))`,
    `(await request(app).get('/7/a')).body`,
  ],
  Prisma: [
    `import { PrismaPg } from '@prisma/adapter-pg'; import { PrismaClient } from './generated/client'
     const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: PG }) })`,
    `prisma.answers.findMany({ where: { q: 'a' } })`,
  ],
  Stripe: [
    `import Stripe from 'stripe'
     const stripe = new Stripe('made-up', { host: '127.0.0.1', port: new URL(WEB).port, protocol: 'http', telemetry: false })`,
    `(await stripe.customers.retrieve('a')).path`,
  ],
  Sequelize: [
    `import { DataTypes, Sequelize } from 'sequelize'; const sequelize = new Sequelize(PG, { logging: false })
     const Answer = sequelize.define('answer', { q: { type: DataTypes.TEXT, primaryKey: true }, said: DataTypes.TEXT }, { timestamps: false })`,
    `(await Answer.findAll({ where: { q: 'a' } })).map(({ said }) => said)`,
  ],
  faker: [
    `import { faker } from '@faker-js/faker/locale/en'; const rewind = () => faker.seed(42)`,
    'faker.helpers.multiple(() => faker.person.fullName(), { count: 6 })',
  ],
  pg: [`import pg from 'pg'; const pool = new pg.Pool({ connectionString: PG })`, `(await pool.query(${select})).rows`],
  knex: [
    `import knex from 'knex'; const db = knex({ client: 'pg', connection: PG })`,
    `db('answers').where({ q: 'a' })`,
  ],
  TypeORM: [
    `import { DataSource } from 'typeorm'; const source = await new DataSource({ type: 'postgres', url: PG }).initialize()`,
    `source.query(${select})`,
  ],
  axios: [
    `import axios from 'axios'; const http = axios.create({ baseURL: WEB, proxy: false })`,
    `(await http.get('/a')).data.path`,
  ],
  got: [`import got from 'got'`, `(await got(WEB + '/a').json()).path`],
  undici: [
    `import { Pool } from 'undici'; const pool = new Pool(WEB)`,
    `(await (await pool.request({ method: 'GET', path: '/a' })).body.json()).path`,
  ],
  OpenAI: [
    `import OpenAI from 'openai'; const client = new OpenAI({ baseURL: WEB, apiKey: 'made-up' })`,
    `(await client.models.retrieve('a')).path`,
  ],
}
