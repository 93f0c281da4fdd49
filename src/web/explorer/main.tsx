import { ApolloProvider } from "@apollo/client/react";
import { createRoot } from "react-dom/client";
import { Router } from "wouter";
import { App } from "./App";
import { client } from "./client";
import "./shared/base.css";
import "./shared/controls.css";

// Every view is one step below the root, which a proxy may have put at any path.
const base = location.pathname.replace(/\/[^/]*$/, "");

createRoot(document.getElementById("root") as HTMLElement).render(
  <ApolloProvider client={client}>
    <Router base={base}>
      <App />
    </Router>
  </ApolloProvider>,
);
