use super::*;
use crate::device::Cpu;
use crate::settings::{Preset, parse_assignment};
use encoding::SIDE;
use tempfile::TempDir;

fn prepared(assignment: &str) -> Result<Built<Cpu>> {
    let layers = entry::<Cpu>().preset(Preset::Quick).into_iter();
    let mut model =
        build::<Cpu>(&Settings::from_layers(layers.chain([parse_assignment(assignment)?]))?)?;
    model.prepare(&Data::default()).map(|()| model)
}

#[test]
fn every_written_form_is_centred_and_one_high() {
    let mut rng = Rng::new(1);
    for digit in (1..=9).cycle().take(500) {
        let points = strokes::form(digit, 0.0, &mut rng).concat();
        let lowest = points.iter().map(|point| point[1]).fold(0.0, f32::max);
        assert!((lowest - 0.5).abs() < 1e-3, "{digit}: {lowest}");
    }
}

#[test]
fn a_made_up_cell_has_ink_in_its_middle_if_it_has_a_digit() {
    let (styles, mut rng) = (Styles::default(), Rng::new(1));
    for make in [made_up::on_paper, made_up::on_screen] {
        let (mut blank, mut digits) = (Vec::new(), Vec::new());
        for _ in 0..1000 {
            let Sample { mut patch, kind, digit, .. } = make(&styles, &mut rng);
            encoding::stretch(&mut patch);
            assert!(patch.iter().all(|value| value.is_finite()));
            let middle = (10..22).flat_map(|row| &patch[row * SIDE..][10..22]);
            let ink = middle.fold(0.0, |most: f32, value| most.max(value.abs()));
            digits.extend(digit.map(|_| ink));
            blank.extend((kind == Some(Kind::Blank)).then_some(ink));
        }
        let mean = |inks: &[f32]| inks.iter().sum::<f32>() / inks.len() as f32;
        assert!(mean(&digits) > 0.7 && mean(&blank) < 0.4, "{} {}", mean(&digits), mean(&blank));
    }
}

#[test]
fn labels_say_only_what_is_known() {
    let right = |sample: Sample| sample.right_classes().map(|it| it as u8);
    let seven = || Sample::of([0.0; SIDE * SIDE], Kind::Handwritten, 7);
    assert_eq!(right(seven()), [0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0]);
    let turned = right(Sample { turns: 2, ..seven() });
    assert_eq!((&turned[DIGITS], &turned[TURNS]), (&[1; 9][..], &[0, 0, 1, 0][..]));
    assert_eq!(right(Sample { kind: None, digit: None, ..seven() })[KINDS], [1, 0, 0, 1]);
}

#[test]
fn photos_are_cut_by_their_corners_and_kept_to_their_split() {
    let folder = TempDir::new().unwrap();
    let is_inked = |x: u32, y: u32| (42..48).contains(&x) && (5..25).contains(&y);
    let photo =
        image::GrayImage::from_fn(270, 270, |x, y| [if is_inked(x, y) { 0 } else { 220 }].into());
    photo.save(folder.path().join("a.jpg")).unwrap();
    let (labels, dots) = (folder.path().join("labels.tsv"), ".".repeat(79));
    let row = format!("a.jpg\t.1{dots}\t..{dots}\tvalid\t0 0 270 0 270 270 0 270");
    std::fs::write(&labels, format!("heading\n{row}\n")).unwrap();
    assert!(photos::load(&labels, "train").unwrap().is_empty());
    let cells = photos::load(&labels, "valid").unwrap();
    let middle = |cell: usize| cells[cell].sample().patch[SIDE * SIDE / 2 + SIDE / 2];
    assert_eq!((cells[0].holds, cells[1].holds), (None, Some((Kind::Printed, 1))));
    assert!(middle(0).abs() < 0.1 && middle(1) > 1.0);
}

#[test]
fn bad_sources_are_named_with_their_cause() {
    let folder = TempDir::new().unwrap();
    let file = folder.path().join("damaged.ttf");
    std::fs::write(&file, "{\"digit\":1,\"strokes\":[[[0,0],[0,9]]]}\nnonsense\n").unwrap();
    let (folder, file) = (folder.path().display(), file.display());
    for (assignment, cause) in [
        (format!("options.fonts=['{folder}']"), "holds no font with digits"),
        (format!("options.hand_fonts=['{folder}/missing']"), "cannot read the fonts in"),
        (format!("options.strokes='{file}'"), "damaged.ttf: line 2"),
        (format!("options.photos='{file}'"), "line 2: a row has a file"),
        ("options.widths=[0,1,1,1,1]".into(), "from 1 to 512"),
        ("data=['puzzles.txt']".into(), "takes no `data`"),
    ] {
        let said = format!("{:#}", prepared(&assignment).err().unwrap());
        assert!(said.contains(cause), "{assignment}: {said}");
    }
}
