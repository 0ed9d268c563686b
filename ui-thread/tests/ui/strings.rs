//! Strings and plurals with arguments. The expected values follow the rules of Java's `Formatter`.

use viewroot_ui_thread::resources::{FormatArg, ResourceError};

use crate::app_files::AppFiles;

fn format(locale: &str, pattern: &str, values: &[&dyn FormatArg]) -> Result<String, ResourceError> {
    let entry = format!("\n<string name='s'>\"{}\"</string>", pattern.replace('<', "&lt;"));
    let app = AppFiles::new().values("values", &entry);
    app.open_with(|device| device.locale = locale.into()).format("s", values)
}

#[test]
fn specifiers_are_javas() {
    let cases: &[(&str, &[&dyn FormatArg], &str)] = &[
        ("%s has %d%%%n", &[&"Ann", &3], "Ann has 3%\n"),
        ("%2$s %1$s %s %<S %s", &[&"a", &String::from("b")], "b a a A b"),
        ("%s", &[&"%d", &"unused"], "%d"),
        ("[%5s|%-5s|%.2s]", &[&"é", &'x', &"long"], "[    é|x    |lo]"),
        ("%s %s %s %s", &[&1.0, &0.1_f32, &1e10, &true], "1.0 0.1 1.0E10 true"),
        ("%05d %+d %,d %(d % d", &[&-42, &7, &1_234_567, &-5, &9], "-0042 +7 1,234,567 (5)  9"),
        ("%x %#06X %o %x", &[&-1, &255, &8, &-1_i8], "ffffffff 0X00FF 10 ff"),
        ("%f %.2f %.0f %.2f", &[&1.5, &0.125, &0.5, &1.005], "1.500000 0.13 1 1.01"),
        ("%.1f %.2f %.2f %,08.1f", &[&9.96, &0.0004, &0.005, &1234.0], "10.0 0.00 0.01 01,234.0"),
        ("%e %.1E %.2e", &[&12345.678, &0.000_996, &0.0], "1.234568e+04 1.0E-03 0.00e+00"),
        ("%g %.3g %g", &[&123.456, &1234.0, &0.0001], "123.456 1.23e+03 0.000100000"),
        ("%f %010f", &[&f64::NAN, &f64::NEG_INFINITY], "NaN  -Infinity"),
        ("%c%c %b", &[&'o', &107, &false], "ok false"),
    ];
    for (pattern, values, wanted) in cases {
        assert_eq!(format("en-US", pattern, values).unwrap(), *wanted, "{pattern}");
    }
}

#[test]
fn numbers_have_the_locales_digits_and_separators() {
    for (locale, wanted) in [("de_DE", "1.234,5 12"), ("ar-EG", "١٬٢٣٤٫٥ ١٢"), ("?", "1,234.5 12")]
    {
        assert_eq!(format(locale, "%,.1f %d", &[&1234.5, &12]).unwrap(), wanted);
    }
}

#[test]
fn a_fault_names_the_line_and_the_specifier() {
    for (pattern, wanted) in [
        ("%s and %s", "`%s` needs argument 2, of 1 given"),
        ("%d", "`%d` cannot show a string"),
        ("100%", "`%` is not finished; write a percent sign as `%%`"),
        ("100% sure", "`% s` cannot have the flag ` `"),
        ("%é", "`%é` is no specifier; write a percent sign as `%%`"),
        ("%0$s", "`%0$s`: arguments are counted from 1"),
        ("%<s", "`%<s` follows no argument"),
        ("%99999999999s", "`%99999999999s` needs numbers from 0 to 10000"),
        ("%tY", "`%t` is not supported"),
    ] {
        let error = format("en", pattern, &[&"text"]).unwrap_err();
        assert_eq!((error.message(), error.line()), (wanted, Some(2)));
        assert!(error.file().unwrap().ends_with("values/values.xml"));
    }
}

#[test]
fn plurals_take_arguments_and_follow_the_rules_of_any_language() {
    let forms = ["zero", "one", "two", "few", "many", "other"]
        .map(|form| format!("<item quantity='{form}'>%d {form}</item>"));
    let app = AppFiles::new()
        .values("values", &format!("<plurals name='p'>{}</plurals>", forms.concat()));
    for (locale, count, wanted) in [
        ("en", 1, "1 one"),
        ("pl", 22, "22 few"),
        ("gd", 12, "12 two"),
        ("pt-BR", 0, "0 one"),
        ("pt-PT", 0, "0 other"),
        ("iw", 2, "2 two"),
        ("ja", 1, "1 other"),
    ] {
        let resources = app.open_with(|device| device.locale = locale.into());
        assert_eq!(resources.format_plural("p", count, &[&count]).unwrap(), wanted, "{locale}");
    }
}
