//! The tests need no GPU: the CPU takes the paths that one would.

use super::*;
use crate::models;
use crate::settings::Preset;
use crate::trial::{Trial, gradient_gap};
use crate::weights::{Arrays, waits};
use std::cell::Cell;
use std::time::Duration;

thread_local! {
    pub static ACTS_AS_GPU: Cell<bool> = const { Cell::new(false) };
}

pub fn as_gpu<T>(work: impl FnOnce() -> T) -> T {
    ACTS_AS_GPU.set(true);
    let result = work();
    ACTS_AS_GPU.set(false);
    result
}

fn trial<B: AutodiffBackend>(name: &str, changes: &str) -> Trial<B> {
    let changes = format!("batch = 8\nshares = 2\ngenerated_puzzles = 6\n{changes}");
    Trial::new(name, Preset::Quick, &[changes.parse().unwrap()]).unwrap()
}

/// The gradients of a fourth update, and the waits in it. The weights are not moved on the way,
/// since the optimisers make much of small differences.
fn fourth_gradients<B: AutodiffBackend>(trial: &Trial<B>, team: &Team<B>) -> (Arrays, usize) {
    let mut progress = trial.start(team);
    (0..3).for_each(|update| drop(progress.gradients(update)));
    let before = waits();
    let gradients = progress.gradients(3);
    let waited = waits() - before;
    (crate::weights::to_host(&gradients.by_name), waited)
}

#[test]
fn on_a_gpu_every_model_has_the_gradients_of_the_cpu_and_never_waits() {
    let jolted = "options = { window = 12, max_age = 36 }\nlayouts = ['jigsaw-9', 'x-9']";
    let others = [
        ("network", jolted),
        ("network", "options = { cue = 0.5, max_age = 8 }"),
        ("rrn", "options = { module = 0, message_layers = 1, max_age = 8 }"),
    ];
    let presets = models::table::<Cpu>().into_iter().map(|entry| (entry.name, ""));
    for (name, changes) in presets.chain(others) {
        let (trial, team) = (trial::<Cpu>(name, changes), Team::cpu());
        let (expected, _) = fourth_gradients(&trial, &team);
        let (found, waited) = as_gpu(|| fourth_gradients(&trial, &team));
        let gap = gradient_gap(&found, &expected);
        assert!(gap < 1e-3 && waited == 0, "{name} {changes}: {gap}, with {waited} waits");
    }
}

#[test]
fn two_devices_give_the_gradients_of_one() {
    let trial = trial::<Cpu>("network", "");
    let two = Team::new(vec![FlexDevice; 2], |_| None).unwrap();
    assert!(fourth_gradients(&trial, &two).0 == fourth_gradients(&trial, &Team::cpu()).0);
}

/// wgpu opens the one adapter twice, as two devices that share nothing.
#[cfg(feature = "wgpu")]
#[test]
#[ignore = "needs a software Vulkan driver"]
fn two_wgpu_devices_give_the_gradients_of_the_cpu() {
    use burn::backend::wgpu::{Wgpu, WgpuDevice};
    let two = Team::new(vec![WgpuDevice::DefaultDevice, WgpuDevice::Cpu], |_| None).unwrap();
    let (found, _) = fourth_gradients(&trial::<Autodiff<Wgpu>>("network", ""), &two);
    let (expected, _) = fourth_gradients(&trial::<Cpu>("network", ""), &Team::cpu());
    assert!(gradient_gap(&found, &expected) < 1e-3);
}

/// It runs alone, in a process of its own, since it takes over the handling of every panic.
#[test]
fn a_panic_in_another_thread_is_an_error_with_its_cause() {
    const ALONE: &str = "LUCIDOKU_TEST_ALONE";
    if std::env::var_os(ALONE).is_none() {
        let mut test = std::process::Command::new(std::env::current_exe().unwrap());
        let output = test.arg("a_panic_in_another_thread").env(ALONE, "1").output().unwrap();
        return assert!(String::from_utf8_lossy(&output.stdout).contains("ok. 1 passed"));
    }
    assert_eq!(failure::watch(Duration::MAX, || 7), Ok(7));
    let tuned = || std::thread::spawn(cubecl_runtime::tune::candidate).join().is_err();
    assert_eq!(failure::watch(Duration::MAX, tuned), Ok(true));
    let cause = failure::watch(Duration::MAX, || {
        std::thread::spawn(|| panic!("can't allocate\n  buffer"));
        std::thread::park();
    });
    assert_eq!(cause, Err("can't allocate buffer".into()));
    assert!(failure::advice(&cause.unwrap_err()).contains("double `shares`"));
    assert!(!failure::advice("an illegal memory access was encountered").contains("`shares`"));
    assert!(failure::watch(Duration::ZERO, std::thread::park).unwrap_err().contains("no answer"));
}

/// Stands where cubecl's tuner would in a backtrace.
mod cubecl_runtime {
    pub mod tune {
        #[inline(never)]
        pub fn candidate() {
            panic!("this kernel does not suit the device");
        }
    }
}
