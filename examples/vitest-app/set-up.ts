import { afterEach } from 'vitest'
import { db } from './database.ts'

afterEach(() => db.reset())
