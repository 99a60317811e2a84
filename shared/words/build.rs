//! Parses each language's Fluent files into one catalogue, so that a slip in one fails the build,
//! and so that no program carries a parser. Fluent's own runtime needs `std`, and gives only flat text.

extern crate alloc;

#[path = "src/pattern.rs"]
mod pattern;

use fluent_syntax::ast::{self, Expression, InlineExpression, PatternElement, VariantKey};
use fluent_syntax::{parser, unicode::unescape_unicode_to_string};
use pattern::{Entries, Function, Part, Pattern};
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    println!("cargo::rerun-if-changed=catalogues");
    for language in fs::read_dir("catalogues")? {
        let (language, mut entries) = (language?, Entries::new());
        for file in fs::read_dir(language.path())? {
            let path = file?.path();
            if let Err(why) = read(&path, &mut entries) {
                println!("cargo::error={}: {why}", path.display());
            }
        }
        let compiled = PathBuf::from(env::var("OUT_DIR")?).join(language.file_name());
        fs::write(compiled.with_extension("json"), serde_json::to_string(&entries)?)?;
    }
    Ok(())
}

fn read(path: &Path, entries: &mut Entries) -> Outcome<()> {
    let source = fs::read_to_string(path)?;
    let resource = parser::parse(source.as_str()).map_err(|(_, errors)| {
        let line = source[..errors[0].pos.start].matches('\n').count() + 1;
        format!("line {line}: {}", errors[0])
    })?;
    for entry in &resource.body {
        let message = match entry {
            ast::Entry::Message(message) => message,
            ast::Entry::Term(term) => Err(format!("make -{} a plain entry", term.id.name))?,
            _ => continue,
        };
        let id = message.id.name;
        let attributes = (message.attributes.iter())
            .map(|attribute| (format!("{id}.{}", attribute.id.name), &attribute.value));
        for (id, value) in message.value.iter().map(|value| (id.into(), value)).chain(attributes) {
            let parts = compile(value).map_err(|why| format!("{id}: {why}"))?;
            if entries.insert(id.clone(), parts).is_some() {
                Err(format!("{id} is defined twice"))?;
            }
        }
    }
    Ok(())
}

/// A line break in the file is a space. A real one is written `{ "\u000A" }`.
fn compile(source: &ast::Pattern<&str>) -> Outcome<Pattern> {
    let mut parts = Pattern::new();
    for element in &source.elements {
        let part = match element {
            PatternElement::TextElement { value } => Part::Text(value.replace('\n', " ")),
            PatternElement::Placeable { expression } => placeable(expression)?,
        };
        match (parts.last_mut(), part) {
            (Some(Part::Text(text)), Part::Text(more)) => *text += &more,
            (_, part) => parts.push(part),
        }
    }
    Ok(parts)
}

fn placeable(expression: &Expression<&str>) -> Outcome<Part> {
    let (selector, variants) = match expression {
        Expression::Inline(expression) => return inline(expression),
        Expression::Select { selector, variants } => (selector, variants),
    };
    let Part::Blank(blank) = inline(selector)? else { Err("only a $blank can choose")? };
    let mut variants: Vec<_> = variants.iter().collect();
    variants.sort_by_key(|variant| variant.default);
    let cases = variants.into_iter().map(|variant| {
        let (VariantKey::Identifier { name: key } | VariantKey::NumberLiteral { value: key }) =
            variant.key;
        Ok((key.into(), compile(&variant.value)?))
    });
    Ok(Part::Choice(blank, cases.collect::<Outcome<_>>()?))
}

fn inline(expression: &InlineExpression<&str>) -> Outcome<Part> {
    Ok(match expression {
        InlineExpression::StringLiteral { value } | InlineExpression::NumberLiteral { value } => {
            Part::Text(unescape_unicode_to_string(value).into())
        }
        InlineExpression::VariableReference { id } => Part::Blank(id.name.into()),
        InlineExpression::MessageReference { id, attribute } => Part::Entry(match attribute {
            Some(attribute) => format!("{}.{}", id.name, attribute.name),
            None => id.name.into(),
        }),
        InlineExpression::FunctionReference { id, arguments } => {
            let function: Function = serde_json::from_value(id.name.into())?;
            let [subject] = &arguments.positional[..] else { Err("a function takes one value")? };
            let subject = inline(subject)?;
            let takes_text = matches!(function, Function::Capital | Function::Form);
            if !takes_text && !matches!(subject, Part::Blank(_)) {
                Err(format!("{} takes a $blank", id.name))?;
            }
            let options = arguments.named.iter().map(|option| match inline(&option.value)? {
                Part::Text(value) => Ok((option.name.name.into(), value)),
                _ => Err("an option is a literal")?,
            });
            Part::Call(function, vec![subject], options.collect::<Outcome<_>>()?)
        }
        InlineExpression::Placeable { expression } => placeable(expression)?,
        InlineExpression::TermReference { id, .. } => {
            Err(format!("make -{} a plain entry", id.name))?
        }
    })
}
