import pg from "pg";

export async function connect(url) {
  const client = new pg.Client(url).on("error", () => undefined);
  await client.connect();
  return client;
}

export async function sql(url, text, values?) {
  const client = await connect(url);
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

export const withDatabaseName = (url, name) => Object.assign(new URL(url), { pathname: name }).href;
