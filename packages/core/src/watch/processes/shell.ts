// Reads a POSIX shell's command line, as far as that is only a list of programs with their arguments.

export interface Script {
  /** Each command's words, and the file that its input comes from. */
  commands: string[][]
  /** The variables that it sets for a command. */
  assigned: string[]
  /** The files that output is redirected to. */
  written: string[]
  /** It has a substitution, a subshell, a background job or the like, so it may run more than `commands`. */
  isOpen: boolean
}

const TOKEN = /\d*[<>]&[\d-]|&&|\|\||[;|\n]|\d*>>?|&>>?|<<?|(?:'[^']*'|"(?:\\[^]|[^"\\])*"|\\[^]|[^\s;&|<>()'"\\])+|\S/g

const unquote = (word: string) =>
  word.replace(/'([^']*)'|"((?:\\[^]|[^"\\])*)"|\\([^])/g, (_, single, double, escaped) => {
    return single ?? escaped ?? double.replace(/\\(["\\$`])/g, '$1')
  })

export function parseShell(line: string): Script {
  const script: Script = { commands: [[]], assigned: [], written: [], isOpen: false }
  let redirection = ''
  for (const [token] of line.matchAll(TOKEN)) {
    const words = script.commands.at(-1)!
    const name = /^(\w+)=/.exec(token)?.[1]
    if (/^(&&|\|\||[;|\n])$/.test(token)) script.commands.push([])
    else if (/^(\d*>>?|&>>?|<)$/.test(token)) redirection = token
    else if (/^\d*[<>]&/.test(token)) continue
    else if (/^([&()'"\\]|<<)$/.test(token) || /`|\$\(/.test(token.replace(/'[^']*'/g, ''))) script.isOpen = true
    else if (redirection) {
      if (redirection !== '<') script.written.push(unquote(token))
      else if (words.length > 0) words.push(unquote(token))
      else script.isOpen = true
      redirection = ''
    } else if (words.length === 0 && name) script.assigned.push(name)
    else if (words.length > 0 || !/^(exec|env|export)$/.test(token)) words.push(unquote(token))
  }
  script.commands = script.commands.filter((words) => words.length > 0)
  return script
}
