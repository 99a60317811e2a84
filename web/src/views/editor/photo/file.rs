//! A picture file, measured before anything decodes it.

use js_sys::Promise;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, HtmlImageElement, Url};
use workers::protocol::photo::{Corners, MAX_PIXELS, ScanPicture};

const MOST_MEGABYTES: f64 = 100.0;

pub struct PictureFile {
    address: String,
    size: [u32; 2],
}

impl PictureFile {
    /// An `Err` is for the user.
    pub async fn open(file: &File) -> Result<Self, String> {
        let name = file.name();
        if file.size() > MOST_MEGABYTES * 1e6 {
            return Err(format!("{name} is over the limit of {MOST_MEGABYTES} MB."));
        }
        let address = Url::create_object_url_with_blob(file).unwrap_or_default();
        let mut opened = Self { address, size: [0; 2] };
        opened.size = measure(&opened.address).await.ok_or_else(|| refusal(file))?;
        let [width, height] = opened.size;
        if u64::from(width) * u64::from(height) > MAX_PIXELS {
            let limit = MAX_PIXELS / 1_000_000;
            return Err(format!(
                "{name} is {width} by {height} pixels, which is over the limit of {limit} megapixels."
            ));
        }
        Ok(opened)
    }

    pub fn request(&self, corners: Option<Corners>) -> ScanPicture {
        ScanPicture { address: self.address.clone(), size: self.size, corners }
    }
}

impl Drop for PictureFile {
    fn drop(&mut self) {
        let _ = Url::revoke_object_url(&self.address);
    }
}

/// Of an image that is never shown, a browser reads the header alone.
async fn measure(address: &str) -> Option<[u32; 2]> {
    let image = HtmlImageElement::new().ok()?;
    let loaded = Promise::new(&mut |resolve, reject| {
        image.set_onload(Some(&resolve));
        image.set_onerror(Some(&reject));
    });
    image.set_src(address);
    JsFuture::from(loaded).await.ok()?;
    Some([image.natural_width(), image.natural_height()]).filter(|size| !size.contains(&0))
}

fn refusal(file: &File) -> String {
    let name = file.name();
    let kind = format!("{name} {}", file.type_()).to_ascii_lowercase();
    if [".heic", ".heif", "/heic", "/heif"].iter().any(|sign| kind.contains(sign)) {
        format!(
            "{name} is a HEIC picture, which this browser cannot decode. Save it as a JPEG, or \
             take a screenshot of it."
        )
    } else {
        format!("{name} is damaged, or is not a kind of picture that this browser can decode.")
    }
}
