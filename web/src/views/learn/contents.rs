//! The list of lessons, in the order to learn them, and a search of it.

use super::{lesson_route, times_right};
use crate::frame::Icon;
use crate::views::parts::{group, heading, link, live, paragraph};
use leptos::prelude::*;
use shared::explain::{Chapter, syllabus};
use shared::techniques::{Lesson, Technique};

fn in_order() -> impl Iterator<Item = Technique> {
    syllabus().into_iter().flat_map(|chapter| chapter.techniques)
}

pub fn next_lesson(technique: Technique) -> Option<Technique> {
    in_order().skip_while(|&other| other != technique).nth(1)
}

fn entry(technique: Technique, query: &str) -> AnyView {
    let count = times_right(technique);
    let done = (count > 0).then(|| {
        view! { <span class="badge good">{Icon::Check.view()}{format!("{count} right")}</span> }
    });
    let others = Vec::from_iter(technique.other_names().iter().map(crate::frame::say));
    let others = (!query.is_empty() && !others.is_empty())
        .then(|| view! { <small>{format!("Also called: {}", others.join(", "))}</small> });
    view! { <li><a href=lesson_route(technique).href()>{crate::frame::say(&technique.title())}{done}</a>{others}</li> }
        .into_any()
}

fn chapters(query: &str) -> AnyView {
    let card = |(Chapter { title, about, mut techniques }, number): (Chapter, usize)| {
        let (title, about) = (crate::frame::say(&title), crate::frame::say(&about));
        techniques.retain(|technique| technique.answers_to(query, crate::frame::say));
        let entries: Vec<_> = techniques.into_iter().map(|it| entry(it, query)).collect();
        (!entries.is_empty()).then(|| {
            let entries = view! { <ul>{entries}</ul> }.into_any();
            group(
                "card",
                [heading(format!("{number}. {title}")), paragraph("note", about), entries],
            )
        })
    };
    let cards: Vec<_> = syllabus().into_iter().zip(1..).filter_map(card).collect();
    match cards.is_empty() {
        true => view! { <p role="status">"No lesson goes by that name."</p> }.into_any(),
        false => group("syllabus", cards),
    }
}

pub fn contents(notice: AnyView) -> AnyView {
    let query = RwSignal::new(String::new());
    let about = format!(
        "{} techniques, in the order to learn them. Each has a lesson on a live board, and \
         positions to practise on.",
        Technique::ALL.len(),
    );
    let unpractised = in_order().find(|&technique| times_right(technique) == 0);
    let way_in = unpractised.map(|next| {
        link(
            "button primary",
            format!("Next up: {}", crate::frame::say(&next.title())),
            &lesson_route(next),
        )
    });
    view! {
        <div class="page">
            <div class="stack"><h1>"Learn"</h1>{paragraph("lead", about)}</div>
            {notice}
            <div class="lesson-search">
                <input
                    type="search"
                    aria-label="Find a technique"
                    placeholder="Find a technique, such as Y-wing"
                    on:input=move |event| query.set(event_target_value(&event))
                />
                {way_in}
            </div>
            {live(move || chapters(query.read().trim()))}
            {paragraph("note lead", crate::frame::say(&Lesson::terms()))}
        </div>
    }
    .into_any()
}
