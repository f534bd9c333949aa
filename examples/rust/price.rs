//! A host in Rust, with no crates. It loads models, prices a request and prints the reply.
//!
//!     rustc --edition 2021 price.rs -L "$HOME/msb/lib" -C link-arg=-Wl,-rpath,"$HOME/msb/lib"
//!     ./price REQUEST MODEL...
//!
//! With SECONDS_ALLOWED in the environment, it cancels a request that takes longer.

use std::ffi::{c_char, c_int, c_void, CStr, CString};
use std::time::Instant;
use std::{env, error::Error, fs, mem, process, ptr};

// What msb.h declares.
#[repr(C)]
struct MsbError {
    message: [c_char; 1024],
}

#[repr(C)]
struct MsbPricing {
    size: usize,
    models: *const *mut c_void,
    count: usize,
    progress: extern "C" fn(*mut c_void, f64) -> c_int,
    context: *mut c_void,
}

#[link(name = "msb_core")]
extern "C" {
    fn msb_load(path: *const c_char, model: *mut *mut c_void, error: *mut MsbError) -> c_int;
    fn msb_free(model: *mut c_void);
    fn msb_price_json_with(
        pricing: *const MsbPricing,
        request: *const c_char,
        reply: *mut *mut c_char,
        error: *mut MsbError,
    ) -> c_int;
    fn msb_free_text(reply: *mut c_char);
}

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Turns a status and its message into a `Result`.
fn checked(call: impl FnOnce(*mut MsbError) -> c_int) -> Outcome<()> {
    let mut error = MsbError { message: [0; 1024] };
    match call(&mut error) {
        0 => Ok(()),
        _ => Err(unsafe { CStr::from_ptr(error.message.as_ptr()) }.to_string_lossy().into()),
    }
}

#[repr(transparent)]
struct Model(*mut c_void);

impl Model {
    fn load(path: &str) -> Outcome<Model> {
        let (path, mut model) = (CString::new(path)?, ptr::null_mut());
        checked(|error| unsafe { msb_load(path.as_ptr(), &mut model, error) })?;
        Ok(Model(model))
    }
}

impl Drop for Model {
    fn drop(&mut self) {
        unsafe { msb_free(self.0) }
    }
}

/// `go_on` is told the share of the work that is done, and cancels the call by returning false.
fn price<F: FnMut(f64) -> bool>(models: &[Model], request: &str, mut go_on: F) -> Outcome<String> {
    extern "C" fn progress<F: FnMut(f64) -> bool>(context: *mut c_void, share: f64) -> c_int {
        c_int::from(!unsafe { (*context.cast::<F>())(share) })
    }
    let pricing = MsbPricing {
        size: mem::size_of::<MsbPricing>(),
        models: models.as_ptr().cast(),
        count: models.len(),
        progress: progress::<F>,
        context: ptr::addr_of_mut!(go_on).cast(),
    };
    let (request, mut reply) = (CString::new(request)?, ptr::null_mut());
    checked(|error| unsafe { msb_price_json_with(&pricing, request.as_ptr(), &mut reply, error) })?;
    let text = unsafe { CStr::from_ptr(reply) }.to_string_lossy().into_owned();
    unsafe { msb_free_text(reply) };
    Ok(text)
}

fn run() -> Outcome<String> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let (request, paths) = arguments.split_first().ok_or("usage: price REQUEST MODEL...")?;
    let models = paths.iter().map(|path| Model::load(path)).collect::<Outcome<Vec<_>>>()?;
    let allowed = env::var("SECONDS_ALLOWED").map_or(Ok(f64::INFINITY), |text| text.parse())?;
    let start = Instant::now();
    price(&models, &fs::read_to_string(request)?, |_| start.elapsed().as_secs_f64() < allowed)
}

fn main() {
    match run() {
        Ok(reply) => println!("{reply}"),
        Err(error) => {
            eprintln!("{error}");
            process::exit(1)
        }
    }
}
