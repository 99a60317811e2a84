//! What `hint` and `explain` show when they refuse to reason from a position.

use crate::draw;
use crate::frame::Report;
use crate::wording::say;
use shared::explain::Fault;
use shared::formats::Entry;
use shared::solve::Verdict;

/// Says what is wrong, and shows the cells in question.
pub fn show(fault: &Fault, entry: &Entry, report: &mut Report) {
    report.fail_because(entry, fault);
    let rules = entry.puzzle().rules();
    match fault {
        Fault::Mistakes(mistakes) => {
            report.line(say!("cli-mistakes"));
            let cells = mistakes.iter().map(|mistake| mistake.candidate().cell).collect();
            draw::digits(report, rules, entry.position().grid(), cells);
        }
        Fault::Improper(verdict) => {
            if let Verdict::Multiple(first, second) = &**verdict {
                report.line(say!("cli-two-solutions"));
                for solution in [first, second] {
                    draw::digits(report, rules, solution, verdict.differing_cells());
                }
            }
        }
    }
}
