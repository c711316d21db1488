using System.CommandLine;
using Simpang.Worker.Cli;

var root = new RootCommand("Turning counts from junction video, with Indonesian capacity analysis.")
{
};
return await Terminal.RunAsync(root, args);
