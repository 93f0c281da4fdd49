import { ApolloProvider } from "@apollo/client/react";
import { createRoot } from "react-dom/client";
import { Router } from "wouter";
import "./shared/base.css";
import "./shared/frame.css";
import "./shared/tables.css";
import "./shared/controls.css";
import "./shared/drawing.css";
import "./takeAway/takeAway.css";
import { App } from "./App";
import { client } from "./client";

// Every view is one step below the root, which a proxy may have put at any path.
const base = location.pathname.replace(/\/[^/]*$/, "");

createRoot(document.getElementById("root") as HTMLElement).render(
  <ApolloProvider client={client}>
    <Router base={base}>
      <App />
    </Router>
  </ApolloProvider>,
);
