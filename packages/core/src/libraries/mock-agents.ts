/** MSW and nock answer node:http through an agent of their own. */
export const isMockAgent = (agent: object) => /^Mock(Https)?Agent$/.test(agent.constructor?.name)
