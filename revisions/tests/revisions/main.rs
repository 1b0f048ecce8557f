mod cad;
mod exports;
mod support;
