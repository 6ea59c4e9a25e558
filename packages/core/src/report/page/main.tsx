import { render } from 'preact'
import type { ReportData } from '../data.ts'
import { App } from './app.tsx'

const data: ReportData = JSON.parse(document.getElementById('data')!.textContent!)
document.title = `${data.project} · testmemo report`
render(<App data={data} />, document.getElementById('page')!)
