//! VBA's logical operators on oxivba-core, through the public harness.

#[path = "oxivba/engine.rs"]
mod engine;

fn main() -> std::process::ExitCode {
    spectab::Harness::new("vba", || engine::Oxivba).named("oxivba-core", "0.8.0").run()
}
