using System.CommandLine;
using Simpang.Worker.Cli;
using Simpang.Worker.Fit;
using Simpang.Worker.Regress;

var root = new RootCommand("Turning counts from junction video, with Indonesian capacity analysis.")
{
    FitCommand.Create(),
    RegressCommand.Create(),
};
return await Terminal.RunAsync(root, args);
