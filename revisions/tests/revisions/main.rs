mod cad;
mod exports;
mod history;
mod schedule;
mod support;
