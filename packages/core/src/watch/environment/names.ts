import { INCIDENTAL } from '../../key/runtime/globals.ts'

/** Variables that describe the machine: its terminal, paths, proxies, CI service and debugging. */
const OF_THE_MACHINE = new RegExp(
  `^(${[
    'TERM\\w*|COLORTERM|COLUMNS|LINES|NO_COLOR|CLICOLOR\\w*|WT_SESSION|ConEmu\\w*|SHELL|COMSPEC|SSH_\\w+|DISPLAY',
    'PATH|PATHEXT|HOME\\w*|PWD|INIT_CWD|TMP|TEMP|TMPDIR|USERPROFILE|(LOCAL)?APPDATA|SYSTEM(ROOT|DRIVE)|WINDIR|XDG_\\w+|HOSTNAME|OSTYPE',
    '(HTTPS?|ALL|NO)_PROXY|SSL_CERT_\\w+|NODE_(?!ENV$)\\w+|UV_\\w+|NVM_\\w+|PNPM_\\w+|COREPACK_\\w+|WATCH_REPORT_DEPENDENCIES',
    'CI|CI_\\w+|CONTINUOUS_INTEGRATION|GITHUB_(?!TOKEN$|API_URL$)\\w+|RUNNER_\\w+|GITLAB_CI|BUILDKITE\\w*|CIRCLE\\w*|TRAVIS\\w*|JENKINS_\\w+|TEAMCITY_VERSION|TF_BUILD',
    'DEBUG\\w*|\\w+_DEBUG|TZ|LANG|LC_\\w+',
  ].join('|')})$`,
  'i',
)

/** Among those, the ones that choose the work: a CI shard's number, and node-config's. */
const OF_THE_WORK = /^((CI_|CIRCLE_)?NODE_(INDEX|TOTAL)|BUILDKITE_PARALLEL_JOB(_COUNT)?|NODE_(CONFIG\w*|APP_INSTANCE))$/

export const isIncidental = (name: string) => INCIDENTAL.test(name)

export const isCounted = (name: string) => !isIncidental(name) && (!OF_THE_MACHINE.test(name) || OF_THE_WORK.test(name))

/** Node reads some of these for each module that it loads. */
export const isNodes = (name: string) =>
  name === 'WATCH_REPORT_DEPENDENCIES' || (name.startsWith('NODE_') && name !== 'NODE_ENV' && !OF_THE_WORK.test(name))
