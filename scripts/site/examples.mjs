// Turns data from packages into the files of the site's examples. site/state/examples.ts holds their credits.
import { readFile } from "node:fs/promises";
import { csvFormatRows, csvParse } from "d3-dsv";

/** @typedef {{ edges: unknown[][], nodes: unknown[][] }} Tables Rows, the first of which is the header. */

/** @param {string} path */
const packaged = (path) => readFile(`node_modules/${path}`, "utf8");

/** @returns {Promise<Tables>} */
async function flights() {
  const routes = csvParse(await packaged("vega-datasets/data/flights-airport.csv"));
  const served = new Set(routes.flatMap((route) => [route.origin, route.destination]));
  const airports = csvParse(await packaged("vega-datasets/data/airports.csv")).filter(({ iata }) => served.has(iata));
  return {
    edges: [["source", "target", "weight"], ...routes.map((route) => [route.origin, route.destination, route.count])],
    nodes: [
      ["id", "city", "state", "longitude", "latitude"],
      ...airports.map((airport) => [airport.iata, airport.city, airport.state, airport.longitude, airport.latitude]),
    ],
  };
}

/** @returns {Promise<Tables>} */
async function football() {
  /** @type {{ division: string, home_team: string, away_team: string, home_score: number, away_score: number }[]} */
  const matches = JSON.parse(await packaged("vega-datasets/data/football.json"));
  const played = matches.filter((match) => match.division === "English Premier League" && match.home_score != null);
  const wins = played
    .filter((match) => match.home_score !== match.away_score)
    .map(({ home_team: home, away_team: away, home_score, away_score }) =>
      home_score > away_score ? [home, away] : [away, home],
    );
  const teams = [...new Set(played.map((match) => match.home_team))].sort();
  const HOME_MATCHES_A_SEASON = 19;
  const seasons = teams.map(
    (team) => played.filter((match) => match.home_team === team).length / HOME_MATCHES_A_SEASON,
  );
  return {
    edges: [["winner", "loser"], ...wins],
    nodes: [["id", "seasons"], ...teams.map((team, i) => [team, `${seasons[i]} of 4`])],
  };
}

/** @returns {Promise<Tables>} */
async function borders() {
  /** @type {import("world-countries").Country[]} */
  const all = JSON.parse(await packaged("world-countries/countries.json"));
  const names = new Map(all.map((country) => [country.cca3, country.name.common]));
  const mutual = all.flatMap((a) =>
    all.filter((b) => a.cca3 < b.cca3 && a.borders.includes(b.cca3) && b.borders.includes(a.cca3)).map((b) => [a, b]),
  );
  const linked = new Set(mutual.flat());
  return {
    edges: [["source", "target"], ...mutual.map((pair) => pair.map((country) => names.get(country.cca3)))],
    nodes: [
      ["id", "region", "subregion", "longitude", "latitude"],
      ...all
        .filter((country) => linked.has(country))
        .map(({ name, region, subregion, latlng }) => [name.common, region, subregion, latlng[1], latlng[0]]),
    ],
  };
}

/** @returns {Promise<Map<string, string>>} Each file's text by its path in the site. */
export async function exampleFiles() {
  const files = new Map();
  for (const [name, make] of Object.entries({ flights, football, borders })) {
    for (const [table, rows] of Object.entries(await make())) {
      files.set(`examples/${name}-${table}.csv`, `${csvFormatRows(rows.map((row) => row.map(String)))}\n`);
    }
  }
  return files;
}
