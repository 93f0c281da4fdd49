/** The yardstick for small queries: Apollo Server with one constant field. */

import { ApolloServer } from "@apollo/server";
import { startStandaloneServer } from "@apollo/server/standalone";

const server = new ApolloServer({
  typeDefs: "type Query { one: Int }",
  resolvers: { Query: { one: () => 1 } },
  nodeEnv: "production",
});
const { url } = await startStandaloneServer(server, { listen: { host: "127.0.0.1", port: 0 } });
console.log(`${url}graphql`);
