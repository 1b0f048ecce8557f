//! From CAD shapes to the plate fields, spans and zones that rules ask for.
