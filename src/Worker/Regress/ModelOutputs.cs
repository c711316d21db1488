using System.CommandLine;
using Simpang.Analysis.Charts;
using Simpang.Analysis.Input;
using Simpang.Analysis.Output;
using Simpang.Analysis.Regression;
using Simpang.Analysis.Statistics;
using Simpang.Worker.Peak;

namespace Simpang.Worker.Regress;

/// <summary>The files that fit and regress write on request.</summary>
internal sealed record ModelOutputs(string? Model, string? Residuals, string? Plots, bool Indonesian)
{
    /// <summary>Refuses an output that would replace an input or another output.</summary>
    public void Protect(IEnumerable<string> inputs, params string?[] further)
    {
        var taken = inputs.Where(path => path.Length > 0).Select(Path.GetFullPath).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var path in further.Concat([Model, Residuals, Plots]).OfType<string>())
        {
            if (string.IsNullOrWhiteSpace(path) || !taken.Add(Path.GetFullPath(path)))
            {
                throw new InputException($"\"{path}\": each output needs a name of its own, apart from the inputs.");
            }
        }
    }

    public void Write(ModelFile file, IEnumerable<Model> models, IEnumerable<Chart> charts)
    {
        if (Model is not null)
        {
            file.Write(Model);
        }

        if (Residuals is not null)
        {
            NumberFile.WriteResiduals(Residuals, models);
        }

        Draw(charts);
    }

    public void Draw(IEnumerable<Chart> charts)
    {
        foreach (var chart in Plots is null ? [] : charts)
        {
            AtomicFile.Write(Path.Combine(Plots!, $"{chart.Name}.png"), stream => stream.Write(chart.ToPng(Indonesian)));
            AtomicFile.WriteText(Path.Combine(Plots!, $"{chart.Name}.svg"), chart.ToSvg(Indonesian));
        }
    }
}

/// <summary>The options that fit and regress share.</summary>
internal sealed class ModelOptions(Selection usual)
{
    private readonly Option<string> form = Choice<Form>("--form", "The equation's form.", Form.Linear);
    private readonly Option<string> select = Choice("--select", "Keep every predictor, or remove those with p above 0.10.", usual);
    private readonly Option<string> model = new("--out") { Description = "Save the fitted models, for predict.", HelpName = "FILE.json" };
    private readonly Option<string> residuals = new("--residuals") { Description = "Write each row's residual, leverage and influence.", HelpName = "FILE.csv" };
    private readonly Option<string> plots = new("--plots") { Description = "Write plots as PNG and SVG into this folder.", HelpName = "DIR" };
    private readonly Option<string> language = new Option<string>("--lang") { Description = "The language of the plots.", DefaultValueFactory = _ => "en" }.AcceptOnlyFromAmong("en", "id");

    public void AddTo(Command command)
    {
        foreach (var option in new[] { select, form, model, residuals, plots, language })
        {
            command.Add(option);
        }
    }

    public Form FormOf(ParseResult parsed) => Chosen<Form>(parsed, form);

    public Selection SelectionOf(ParseResult parsed) => Chosen<Selection>(parsed, select);

    public ModelOutputs OutputsOf(ParseResult parsed) =>
        new(parsed.GetValue(model), parsed.GetValue(residuals), parsed.GetValue(plots), parsed.GetValue(language) == "id");

    private static Option<string> Choice<T>(string name, string description, T usual)
        where T : struct, Enum => new(name)
        {
            Description = description,
            HelpName = string.Join('|', Enum.GetNames<T>()).ToLowerInvariant(),
            DefaultValueFactory = _ => $"{usual}".ToLowerInvariant(),
        };

    private static T Chosen<T>(ParseResult parsed, Option<string> option)
        where T : struct, Enum => CountsOptions.Choice<T>(option.Name, parsed.GetRequiredValue(option))!.Value;
}
