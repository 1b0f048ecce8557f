//! `report.html`, as a browser shows it.

use serde_json::json;

use crate::browser::Browser;
use crate::support::{AMPLE, Daemon, Project, TOO_THIN, plates};

const PAGE: &str = "checks/report.html";
const MARKUP: &str = "</script><img src=x id=intruder><!-- Ærø β";

#[track_caller]
fn shows(browser: &mut Browser, id: &str, words: &str) {
    browser.wait_for(&format!("document.getElementById('{id}').textContent.includes({})", json!(words)));
}

fn enter(browser: &mut Browser, id: &str, value: &str) {
    let field = format!("document.getElementById('{id}')");
    browser.value(&format!("{field}.value = {}; {field}.dispatchEvent(new Event('input'))", json!(value)));
}

#[test]
fn the_page_is_written_with_no_markup_from_the_inputs() {
    let project = Project::small();
    project.write("Plates.csv", plates(&[(MARKUP, TOO_THIN)]));
    project.check().exits(1);
    let page = String::from_utf8(project.read(PAGE)).unwrap();
    assert!(page.contains("default-src 'none'") && page.contains("FAILS") && page.contains("Ærø β"));
    assert!(!page.contains("<img") && !page.contains("https://"));
}

#[test]
#[ignore = "needs chromium"]
fn a_failure_leads_to_its_working_and_names_stay_text() {
    let project = Project::small();
    project.write("Plates.csv", plates(&[(MARKUP, TOO_THIN), ("Sound", AMPLE)]));
    project.check().exits(1);
    let mut browser = Browser::start();
    browser.open(&project.path(PAGE));
    shows(&mut browser, "verdict", "FAILS");
    shows(&mut browser, "failures", MARKUP);
    browser.value("document.querySelector('#failures a').click()");
    shows(&mut browser, "member", MARKUP);
    browser.wait_for("document.querySelector('#member .working').textContent.includes('Plates.csv')");
    assert_eq!(browser.value("document.getElementById('intruder') === null"), true);

    let link = browser.value("location.href");
    browser.call("Page.navigate", json!({ "url": "about:blank" }));
    browser.call("Page.navigate", json!({ "url": link }));
    shows(&mut browser, "member", MARKUP);

    enter(&mut browser, "search", "sound");
    shows(&mut browser, "count", "1 of");
    shows(&mut browser, "list", "Sound");
    enter(&mut browser, "status", "fail");
    shows(&mut browser, "count", "0 of");
}

#[test]
#[ignore = "needs chromium"]
fn a_click_on_the_hull_opens_a_part() {
    let project = Project::of_fixture("pilot-boat");
    project.check();
    let mut browser = Browser::start();
    browser.open(&project.path(PAGE));
    let middle = browser.value(
        "const hull = document.getElementById('hull'); hull.scrollIntoView();
         const box = hull.getBoundingClientRect(); [box.x + box.width / 2, box.y + box.height / 2]",
    );
    for kind in ["mousePressed", "mouseReleased"] {
        let event = json!({ "type": kind, "x": middle[0], "y": middle[1], "button": "left", "clickCount": 1 });
        browser.call("Input.dispatchMouseEvent", event);
    }
    shows(&mut browser, "member", "hull.3docx");
}

#[test]
#[ignore = "needs chromium"]
fn an_open_page_follows_the_daemon_and_says_when_it_is_out_of_date() {
    let project = Project::small();
    let _daemon = Daemon::start(&[&project], &[]);
    project.await_thickness("P1", AMPLE);
    let mut browser = Browser::start();
    browser.open(&project.path(PAGE));
    assert_eq!(browser.value("document.getElementById('verdict').textContent.includes('FAILS')"), false);

    project.write("Plates.csv", plates(&[("P1", TOO_THIN)]));
    shows(&mut browser, "verdict", "FAILS");
    shows(&mut browser, "changes", "P1");
    browser.wait_for("document.querySelectorAll('#trend svg').length === 2");

    project.write("hull.3docx", "not an export");
    shows(&mut browser, "out-of-date", "hull.3docx");
    std::fs::remove_file(project.path("hull.3docx")).unwrap();
    browser.wait_for("document.body.dataset.ready && !document.getElementById('out-of-date')");
}
